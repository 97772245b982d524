// What all pages share. Change it only through `update`, so that whatever shows it follows.

export const state = {
  venue: null, // name, timezone, delay, test
  user: null, // name, role, csrf
  status: null, // the latest answer of /api/console/status
  directory: { participants: [], symbols: [], shapes: [], deliveries: {}, stops: {} },
  notices: [],
  symbol: "",
  actingFor: "", // the participant that an operator has chosen
};

const followers = new Set();

export function update(changes) {
  Object.assign(state, changes);
  for (const follower of followers) {
    if (follower.owner?.closest("dialog:not([open])")) followers.delete(follower);
    else if (follower.keys.some((key) => key in changes)) follower.listener();
  }
}

/** Calls `listener` now, and whenever one of `keys` is updated, until the dialog that holds `owner` closes. */
export function follow(keys, listener, owner) {
  followers.add({ keys, listener, owner });
  listener();
}

export const hasRole = (...roles) => roles.includes(state.user?.role);
export const isParticipant = () => hasRole("participant");
export const isSupervisor = () => hasRole("supervisor");
export const isDesk = () => hasRole("broker", "supervisor");
export const mayTrade = () => isParticipant() || isDesk();

/** Whose business is on screen. It is empty for an operator who has chosen nobody. */
export const subject = () => (isParticipant() ? state.user.name : state.actingFor);

/** Whether the user may take the steps that are open to participants and supervisors, but not to brokers. */
export const speaksForSubject = () => hasRole("participant", "supervisor");
