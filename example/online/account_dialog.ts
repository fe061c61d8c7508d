import {
  byId,
  create,
  createButton,
  isOpen,
  openDialog,
  setParts,
  setText,
} from "../page/dom.ts";
import { setNotice } from "../page/notices.ts";
import { ignoreTapsBriefly } from "../page/stray_taps.ts";
import { partsOf, say, TEXT } from "../rules/words.ts";
import {
  answerWhose,
  catchUp,
  checkSignedInAs,
  deleteAccount,
  signIn,
  signOut,
} from "./account.ts";
import { ACCOUNT_BUTTON, ACCOUNT_DIALOG } from "./account_markup.ts";
import { call, explain, hasSession, isSigningOut } from "./api.ts";
import {
  bringGuestsGamesBack,
  hasGuestsGames,
  shouldTellGuests,
  stopTellingGuests,
} from "./device.ts";
import {
  expectSession,
  loadPlayer,
  mustAskWhose,
  player,
  wasSignedOut,
} from "./player.ts";
import { showQuestion } from "./whose_games.ts";

let localNote = "";
let shownAccount: string | undefined;
let shownId: string | undefined;
let isBusy = false;
/** Whether the dialog's status tells of the sync, and so has to be kept up to date. */
let isFollowingSync = false;
let lastReport = 0;

const field = (id: string) => byId<HTMLInputElement>(id);

export function setUpAccount(): void {
  byId("account-slot").innerHTML = ACCOUNT_BUTTON;
  document.body.insertAdjacentHTML("beforeend", ACCOUNT_DIALOG);
  localNote = byId("history-note").textContent;
  showAccount();

  byId("open-account").onclick = openAccount;
  byId("account").onclose = () => {
    // A player who has been told, and has not signed in again, is a guest now.
    if (wasSignedOut()) expectSession(false);
    byId<HTMLFormElement>("credentials").reset();
    closePasswordForm();
    showAccountNotice();
  };
  onSubmit("credentials", async ({ submitter }) => {
    const route = (submitter as HTMLButtonElement).value;
    await signIn(route as "sign-in" | "sign-up", {
      name: field("sign-in-name").value,
      password: field("password").value,
    });
    byId<HTMLFormElement>("credentials").reset();
    return await followSync();
  });
  onSubmit("rename", async () => {
    await checkSignedInAs(shownId);
    await call("PATCH", "me", { name: field("display-name").value });
    await loadPlayer();
    return TEXT.online.nameSaved;
  });
  onSubmit("change-password", async () => {
    await checkSignedInAs(shownId);
    await call("POST", "password", {
      password: field("old-password").value,
      newPassword: field("new-password").value,
    });
    closePasswordForm();
    return TEXT.online.passwordSaved;
  });
  onClick("mine", () => answer({ areMine: true }));
  onClick("not-mine", () => answer({ areMine: false }));
  onClick(
    "bring-back",
    () =>
      bringGuestsGamesBack()
        ? TEXT.online.broughtBack
        : TEXT.online.storageFailed,
  );
  onClick("sign-out", async () => {
    setText("account-status", TEXT.online.signingOut);
    const words = await signOut({ keepsGames: field("keep-games").checked });
    isFollowingSync = isSigningOut();
    return words;
  });
  byId("ask-delete").onclick = () => {
    ignoreTapsBriefly();
    askToDelete(true);
  };
  byId("keep").onclick = () => askToDelete(false);
  onClick("delete", () => deleteAccount(shownId));
}

export function openAccount(): void {
  showAccount();
  openDialog("account");
  report(followSync);
}

/** Catches up in the background. What fails now is tried again next time. */
export async function checkIn(): Promise<void> {
  if (isFollowingSync && isOpen("account")) return await report(followSync);
  await catchUp().catch(() => {});
  redraw();
}

/** Tells a player on the board of what they cannot see there. */
export function showAccountNotice(): void {
  const [text, action] = accountNotice();
  setNotice("account", text, createButton(action ?? "", openAccount));
  setNotice(
    "guests",
    !hasSession() && shouldTellGuests() ? TEXT.online.gamesPutAway : "",
    createButton(TEXT.online.bringBack, () => {
      if (!bringGuestsGamesBack()) openAccount();
      showAccountNotice();
    }),
    { onDismiss: stopTellingGuests },
  );
}

function accountNotice(): [text?: string, action?: string] {
  if (wasSignedOut()) return [TEXT.online.sessionEnded, TEXT.online.signIn];
  if (mustAskWhose()) return [TEXT.online.syncWaits, TEXT.online.answer];
  if (isSigningOut()) {
    return [TEXT.online.stillSigningOut, TEXT.online.tryAgain];
  }
  return [];
}

function followSync(): Promise<string> {
  isFollowingSync = true;
  return catchUp();
}

function answer(choice: { areMine: boolean }): string | Promise<string> {
  if (mustAskWhose() && !answerWhose(choice)) return TEXT.online.storageFailed;
  return followSync();
}

function redraw(): void {
  // Only a change, so that what is being typed stays.
  if (accountInBrief() !== shownAccount) showAccount();
  showQuestion();
  byId("guests-games").hidden = !hasGuestsGames();
  keepFocus();
  showAccountNotice();
}

function accountInBrief(): string {
  return JSON.stringify([hasSession(), player]);
}

/** The control that had the focus may have just been hidden. */
function keepFocus(): void {
  const focused = document.activeElement;
  const isLost = focused === document.body || !focused?.getClientRects().length;
  if (isLost && isOpen("account")) {
    byId("account").querySelector("button")!.focus();
  }
}

function showAccount(): void {
  shownAccount = accountInBrief();
  shownId = player?.id;
  const isSignedIn = hasSession();
  askToDelete(false);
  byId("open-account").classList.toggle("signed-in", isSignedIn);
  byId("signed-out").hidden = isSignedIn;
  byId("signed-in").hidden = !isSignedIn;
  setText("history-note", isSignedIn ? TEXT.online.historyNote : localNote);
  // Erased days would only come back from the account.
  setText("afresh-note", isSignedIn ? TEXT.online.cannotErase : "");
  for (const id of ["afresh-text", "afresh-confirm"]) {
    byId(id).hidden = isSignedIn;
  }
  closePasswordForm();
  field("keep-games").checked = false;
  // With no network, a player who is signed in can only sign out.
  for (const id of ["rename", "profile", "password-section", "ask-delete"]) {
    byId(id).hidden = !player;
  }
  if (!player) return;
  const { id, name, signInName, hidden, role } = player;
  field("display-name").value = name;
  setText("player-id", id);
  field("own-name").defaultValue = signInName ?? "";
  byId("password-section").hidden = signInName === undefined;
  const login = { name: create("bdi", signInName ?? "") };
  setParts(
    "account-notes",
    signInName ? partsOf(TEXT.online.signInName, login) : [],
  );
  const notes = byId("account-notes");
  if (hidden) notes.append(" ", TEXT.online.nameIsHidden);
  if (role === "admin") notes.append(" ", TEXT.online.isAdmin);
}

function closePasswordForm(): void {
  const section = byId<HTMLDetailsElement>("password-section");
  if (section.contains(document.activeElement)) {
    section.querySelector("summary")!.focus();
  }
  section.open = false;
  byId<HTMLFormElement>("change-password").reset();
}

async function showProviders(): Promise<void> {
  const providers = await call<{ id: string; label: string }[]>(
    "GET",
    "providers",
  );
  byId("providers").replaceChildren(
    ...providers.map(({ id, label }) =>
      createButton(
        say(TEXT.online.continueWith, { provider: label }),
        () => location.assign(`/auth/${id}`),
      )
    ),
  );
}

function askToDelete(isAsking: boolean): void {
  if (byId("deleting").hidden !== isAsking) return;
  byId("deleting").hidden = !isAsking;
  byId("leaving").hidden = isAsking;
  byId(isAsking ? "keep" : "ask-delete").focus();
}

type Step = () => string | Promise<string>;

function onSubmit(id: string, work: (event: SubmitEvent) => Promise<string>) {
  byId(id).onsubmit = (event) => {
    event.preventDefault();
    takeStep(() => work(event));
  };
}

function onClick(id: string, step: Step): void {
  byId(id).onclick = () => takeStep(step);
}

async function takeStep(step: Step): Promise<void> {
  if (isBusy) return;
  isBusy = true;
  isFollowingSync = false;
  await report(step);
  isBusy = false;
}

/** Shows a step's outcome, unless a later one has begun. */
async function report(step: Step): Promise<void> {
  const turn = ++lastReport;
  setText("account-status", "");
  let words: string;
  try {
    words = await step();
  } catch (error) {
    // The session may have ended, and the form to sign in is then what is needed.
    if (!hasSession()) await loadPlayer();
    words = explain(error);
  }
  redraw();
  if (turn === lastReport) setText("account-status", words);
  if (!hasSession() && isOpen("account")) await showProviders().catch(() => {});
}
