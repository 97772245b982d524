"""What happens to a session as a whole: heartbeats, an operator's logout, and resets of its numbers."""

from functools import partial

from tests.fix.session.rig import frame
from tests.simulation.line import ADMIN_TYPES, pairs_of, require
from venue.fix.session import binding

RESETS = ("reset on a live line", "reset at a logon", "reset by the operator")
MAX_TURNS_TO_WAIT = 20


def heartbeat(world):
    """QuickFIX times these by the wall clock, which no seed can repeat. So the seed decides for its timer."""
    participant = world.random.choice(world.participants)
    kind = world.random.choices(("heartbeat", "test request", "silent peer"), (5, 3, 1))[0]
    if participant.fix.is_logged_on:
        participant.fix.send("0", "", is_lost=world.random.random() < 0.1)
        world.submit(partial(_fire_timer, world, participant, kind))


def _fire_timer(world, participant, kind):
    session = _session(world, participant)
    if session.logged_on:
        world.counts[kind] += 1
        participant.fix.may_be_ended |= kind == "silent peer"
        fields = {"heartbeat": "35=0|", "test request": "35=1|112=TEST|"}.get(kind)
        session._protocol.outcome.output.append(frame(fields).decode() if fields else binding.DISCONNECTED)
        session.run_timers(binding.now())


def log_out(world):
    participant, is_answered = world.random.choice(world.participants), world.random.random() < 0.8

    def job():
        if (session := _session(world, participant)).logged_on:
            world.counts["logout by the operator" if is_answered else "unanswered logout"] += 1
            participant.fix.may_be_ended, participant.fix.answers_logout = True, is_answered
            session.log_out("Simulated")

    world.submit(job)


def reset(world):
    participant, how = world.random.choice(world.participants), world.random.choice(RESETS)
    fix, session = participant.fix, _session(world, participant)
    is_settled = fix.is_logged_on and session.logged_on and not fix.awaits_reset
    if not is_settled or world.has_jobs():  # a job may end its line
        return
    world.counts[how] += 1
    epoch = session.epoch
    if how != "reset on a live line":
        participant.drop()
        _turn_until(world, lambda: session.connection is None)
    if how == "reset by the operator":
        world.submit(session.reset_sequence)
    else:
        fix.ask_for_reset(world.engine.gateway)
    _turn_until(world, lambda: session.epoch > epoch)
    reconcile(participant, session.epoch, world.traffic())


def reset_all(world):
    """Every line is down, and each participant logs on with a reset."""
    for participant in world.participants:
        participant.fix.ask_for_reset(world.engine.gateway)
    _turn_until(world, lambda: all(_session(world, each).logged_on for each in world.participants))
    traffic = world.traffic()
    for participant in world.participants:
        reconcile(participant, _session(world, participant).epoch, traffic)


def reconcile(participant, epoch, traffic):
    """A reset rightly ends all resends. So the participant learns what it missed from the records."""
    fix = participant.fix
    own = [each for each in traffic if each.state.session == participant.config.key]
    received = {dict(pairs_of(message)).get("11") for each in own for message in each.inbound}
    participant.requests = {name: kind for name, kind in participant.requests.items() if name in received}
    heard_until = fix.delivered[-1][0] if fix.delivered else (0, 0)
    for each in own:
        for fields in (dict(pairs_of(message)) for message in each.outbound):
            place = each.state.epoch, int(fields["34"])
            if heard_until < place < (epoch, 0) and fields["35"] not in ADMIN_TYPES:
                fix.deliver(place, fields)
    fix.begin_epoch(epoch)


def _session(world, participant):
    return world.engine.gateway.sessions[participant.config.key]


def _turn_until(world, is_done):
    for _ in range(MAX_TURNS_TO_WAIT):
        world.engine.turn()
        if is_done():
            return
    require(False, "every session recovers", "a reset was not carried out")
