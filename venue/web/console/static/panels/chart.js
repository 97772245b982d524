// Candles, and below them the same prices inside their ranges: a trading range is too wide to share a scale.

import { day, decimalsOf, minute } from "../core/format.js";
import { create, h } from "../ui/dom.js";
import {
  CandlestickSeries,
  createChart,
  HistogramSeries,
  LineSeries,
  LineStyle,
  LineType,
  TickMarkType,
} from "../vendor/lightweight-charts.standalone.production.mjs";

const BAR_MINUTES = [1, 5, 15, 60, 240, 1440];
const WANTED_BARS = 130;
const FEW_BARS = 30;
const RANGE_PANE = 1;
const LIMITS = { high: "--sell", reasonable_high: "--warn", reasonable_low: "--warn", low: "--sell" };
const QUIET = { priceLineVisible: false, crosshairMarkerVisible: false, lineWidth: 1 };

const colour = (name) => getComputedStyle(document.documentElement).getPropertyValue(name).trim();

function newChart(element) {
  const line = { color: colour("--grid") };
  const tickMarkFormatter = (seconds, kind) => (kind >= TickMarkType.Time ? minute : day)(seconds * 1000);
  return createChart(element, {
    autoSize: true,
    layout: {
      background: { color: colour("--panel") },
      textColor: colour("--dim"),
      fontSize: 11,
      fontFamily: colour("--font"),
      panes: { separatorColor: colour("--line") },
      attributionLogo: false, // it needs inline markup, which the policy forbids; the footer has the notice
    },
    grid: { vertLines: line, horzLines: line },
    rightPriceScale: { borderColor: colour("--line"), entireTextOnly: true },
    timeScale: { borderColor: colour("--line"), timeVisible: true, rightOffset: 2, tickMarkFormatter },
    localization: {
      locale: "en-GB",
      timeFormatter: (seconds) => `${day(seconds * 1000)} ${minute(seconds * 1000)}`,
    },
  });
}

export class PriceChart {
  #chart;
  #candles;
  #volume;
  #closes;
  #limitLines = [];
  #shown = { trades: [], references: [] };
  #chosenMinutes = 0;
  #barMs = 0;
  #symbol = "";
  turns = 0; // after each, what it shows must be loaded again
  #needsFit = true;

  constructor({ withRanges }) {
    this.element = create("div.chart");
    this.#chart = newChart(this.element);
    const [up, down] = [colour("--buy"), colour("--sell")];
    const colours = { upColor: up, wickUpColor: up, downColor: down, wickDownColor: down };
    const overlay = { priceScaleId: "", priceFormat: { type: "volume" }, lastValueVisible: false };
    this.#volume = this.#chart.addSeries(HistogramSeries, { ...QUIET, ...overlay, color: colour("--line") });
    this.#volume.priceScale().applyOptions({ scaleMargins: { top: 0.85, bottom: 0 } });
    this.#candles = this.#chart.addSeries(CandlestickSeries, { ...colours, borderVisible: false });
    this.#candles.priceScale().applyOptions({ scaleMargins: { top: 0.06, bottom: 0.18 } });
    if (withRanges) this.#addRanges();
  }

  #addRanges() {
    for (const [name, tone] of Object.entries(LIMITS)) {
      const lineStyle = name.startsWith("reasonable") ? LineStyle.Dashed : LineStyle.Solid;
      const style = { ...QUIET, color: colour(tone), lineStyle, lineType: LineType.WithSteps };
      const behindCandles = { ...style, lastValueVisible: false, autoscaleInfoProvider: () => null };
      this.#limitLines.push([name, this.#chart.addSeries(LineSeries, behindCandles)]);
      this.#limitLines.push([name, this.#chart.addSeries(LineSeries, style, RANGE_PANE)]);
    }
    this.#closes = this.#chart.addSeries(LineSeries, { ...QUIET, color: colour("--accent") }, RANGE_PANE);
    // The limits are labelled themselves, and the scale's own figures would lie under them.
    this.#closes
      .priceScale()
      .applyOptions({ scaleMargins: { top: 0.1, bottom: 0.1 }, textColor: "transparent" });
    this.#chart.panes()[0].setStretchFactor(2);
    this.#chart.panes()[RANGE_PANE].setStretchFactor(1);
  }

  /** The select that sets a candle's length. */
  barChoice() {
    const label = (minutes) => (minutes < 60 ? `${minutes} min` : `${minutes / 60} h`);
    const onchange = (event) => {
      this.#chosenMinutes = Number(event.target.value);
      this.show({});
    };
    const choices = BAR_MINUTES.map((minutes) => h("option", { value: minutes }, label(minutes)));
    return h(
      "select",
      { "aria-label": "Candle length", onchange },
      h("option", { value: 0 }, "Auto"),
      choices,
    );
  }

  /** Empties the chart, unless it shows that instrument already. */
  turnTo(symbol) {
    if (symbol === this.#symbol) return;
    this.#symbol = symbol;
    this.turns += 1;
    this.#needsFit = true;
    this.show({ trades: [], references: [] });
    this.element.classList.add("loading");
  }

  setTick(tick) {
    const priceFormat = { type: "price", precision: Math.max(2, decimalsOf(tick)), minMove: Number(tick) };
    for (const series of [this.#candles, this.#closes, ...this.#limitLines.map(([, line]) => line)]) {
      series?.applyOptions({ priceFormat });
    }
  }

  /** `trades` come oldest first and `references` newest first. What is left out stays. */
  show(changes) {
    const { trades, references } = Object.assign(this.#shown, changes);
    const barMs = (this.#chosenMinutes || fittingMinutes(trades)) * 60_000;
    const bars = candles(trades, barMs);
    this.#needsFit ||= barMs !== this.#barMs;
    this.#barMs = barMs;
    this.#candles.setData(bars);
    this.#volume.setData(bars.map(({ time, volume }) => ({ time, value: volume })));
    this.#closes?.setData(bars.map(({ time, close }) => ({ time, value: close })));
    const inForce = limitsAt(
      bars.map(({ time }) => time),
      references,
      barMs,
    );
    for (const [name, line] of this.#limitLines) {
      line.applyOptions({ priceLineVisible: bars.length < FEW_BARS }); // or the limits would be mere stubs
      line.setData(
        inForce.map(([time, limits]) => (limits?.[name] ? { time, value: Number(limits[name]) } : { time })),
      );
    }
    if (changes.trades) this.element.classList.remove("loading");
    this.element.classList.toggle("blank", !bars.length);
    // An empty scale keeps the last instrument's prices.
    this.#candles.priceScale().applyOptions({ textColor: bars.length ? colour("--dim") : "transparent" });
    if (this.#needsFit && bars.length) {
      const width = Math.min(Math.max(bars.length, FEW_BARS), WANTED_BARS);
      this.#chart.timeScale().setVisibleLogicalRange({ from: bars.length - width - 1, to: bars.length + 1 });
      this.#needsFit = false;
    }
  }
}

const barStart = (moment, barMs) => (Math.floor(moment / barMs) * barMs) / 1000;

function fittingMinutes(trades) {
  const barCount = (minutes) => new Set(trades.map(({ time }) => barStart(time, minutes * 60_000))).size;
  return BAR_MINUTES.find((minutes) => barCount(minutes) <= WANTED_BARS) ?? BAR_MINUTES.at(-1);
}

function candles(trades, barMs) {
  return [...Map.groupBy(trades, ({ time }) => barStart(time, barMs))].map(([time, group]) => {
    const prices = group.map(({ price }) => price);
    const volume = group.reduce((sum, { quantity }) => sum + Number(quantity ?? 0), 0);
    return {
      time,
      open: prices[0],
      high: Math.max(...prices),
      low: Math.min(...prices),
      close: prices.at(-1),
      volume,
    };
  });
}

/** The limits as each candle ended. Those set since the last trade get a place after it. */
function limitsAt(times, references, barMs) {
  const latest = references.length ? barStart(Date.parse(references[0].time), barMs) : -Infinity;
  const places = latest > (times.at(-1) ?? -Infinity) ? [...times, latest] : times;
  return places.map((time) => [time, references.find((row) => Date.parse(row.time) < time * 1000 + barMs)]);
}
