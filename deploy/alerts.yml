# Example Prometheus rules for a venue. Name this file under rule_files, and scrape /metrics as the job
# "venue" with a read-only operator's token. The thresholds are starting points: set them from a normal week.
groups:
  - name: venue
    rules:
      - alert: VenueNotTrading
        expr: absent(venue_primary == 1)
        for: 30s
        labels: {severity: page}
        annotations:
          summary: No venue process is trading. Read the logs of the primary and of the standby.

      - alert: VenueProcessDown
        expr: up{job="venue"} == 0
        for: 2m
        labels: {severity: ticket}
        annotations:
          summary: "{{ $labels.instance }} does not answer, so there may be no standby."

      - alert: VenueHalted
        expr: venue_halted == 1 and venue_open == 1
        for: 5m
        labels: {severity: page}
        annotations:
          summary: The whole venue has been halted for five minutes, within trading hours.

      - alert: VenueAlertsWaiting
        expr: venue_open_alerts > 0
        for: 10m
        labels: {severity: ticket}
        annotations:
          summary: Alerts wait for a supervisor. See `venue admin alerts list`.

      - alert: VenueOrdersSlow
        expr: histogram_quantile(0.99, rate(venue_order_latency_seconds_bucket[5m])) > 0.1
        for: 5m
        labels: {severity: page}
        annotations:
          summary: One order in a hundred waits more than 100 ms for its answer.

      - alert: VenueStalled
        expr: >-
          increase(venue_turn_seconds_count[5m])
          - ignoring(le) increase(venue_turn_seconds_bucket{le="0.5"}[5m]) > 0
        labels: {severity: ticket}
        annotations:
          summary: A turn took more than half a second, and every session waited for it.

      - alert: VenueDiskSlow
        expr: rate(venue_commit_seconds_sum[5m]) / rate(venue_commit_seconds_count[5m]) > 0.02
        for: 5m
        labels: {severity: ticket}
        annotations:
          summary: A commit takes more than 20 ms on average. Look at the journal's disk or database.

      - alert: VenueSlowReader
        expr: venue_fix_unsent_bytes > 8 * 1024 * 1024
        for: 1m
        labels: {severity: ticket}
        annotations:
          summary: "{{ $labels.session }} is half way to being cut off for not reading."
