// Fixed markup. What a player or the server says goes in as text, never through here.
import { escapeHtml } from "../build/html.ts";
import { say, TEXT } from "../rules/words.ts";
import { MIN_PASSWORD_LENGTH } from "../server/accounts/limits.ts";

function markup(parts: TemplateStringsArray, ...texts: string[]): string {
  return String.raw(parts, ...texts.map(escapeHtml));
}

const PASSWORD_RULE = say(TEXT.online.passwordRule, {
  min: MIN_PASSWORD_LENGTH,
});

export const ACCOUNT_BUTTON = markup`
<button id="open-account" class="icon" aria-label="${TEXT.online.account}" title="${TEXT.online.account}">
  <svg viewBox="0 0 24 24" aria-hidden="true">
    <circle cx="12" cy="8" r="4" /><path d="M4.5 21a7.5 6 0 0 1 15 0" />
  </svg>
</button>`;

export const ACCOUNT_DIALOG = markup`
<dialog id="account" aria-labelledby="account-title">
  <form method="dialog">
    <h2 id="account-title">${TEXT.online.account}</h2>
    <button class="icon" aria-label="${TEXT.page.close}">
      <svg viewBox="0 0 24 24" aria-hidden="true"><path d="M6 6l12 12M18 6 6 18" /></svg>
    </button>
  </form>

  <div id="signed-out" class="stack">
    <p class="quiet">${TEXT.online.about}</p>
    <form id="credentials" class="stack">
      <label>${TEXT.online.name}
        <input id="sign-in-name" name="username" autocomplete="username"
          autocapitalize="none" spellcheck="false" dir="auto" required></label>
      <label>${TEXT.online.password}
        <input id="password" name="password" type="password"
          autocomplete="current-password" aria-describedby="password-note" required></label>
      <p id="password-note" class="quiet rule">${PASSWORD_RULE}</p>
      <div class="row">
        <button value="sign-in" class="primary">${TEXT.online.signIn}</button>
        <button value="sign-up">${TEXT.online.signUp}</button>
      </div>
    </form>
    <div id="providers" class="stack"></div>
    <div id="guests-games" class="stack" hidden>
      <p class="quiet">${TEXT.online.gamesPutAway}</p>
      <button id="bring-back">${TEXT.online.bringBack}</button>
    </div>
  </div>

  <div id="signed-in" class="stack" hidden>
    <div id="whose" class="stack" role="group" aria-labelledby="whose-question" hidden>
      <p id="whose-question"><b>${TEXT.online.whoseGames}</b></p>
      <ul id="whose-days"></ul>
      <p class="quiet">${TEXT.online.whoseGamesMore}</p>
      <div class="row">
        <button id="not-mine">${TEXT.online.notMyGames}</button>
        <button id="mine">${TEXT.online.myGames}</button>
      </div>
    </div>
    <form id="rename">
      <label>${TEXT.online.displayName}
        <input id="display-name" autocomplete="nickname" dir="auto" required></label>
      <button>${TEXT.online.save}</button>
    </form>
    <div id="profile" class="quiet">
      <p id="account-notes"></p>
      <p>${TEXT.online.playerId} <code id="player-id"></code></p>
    </div>
    <details id="password-section">
      <summary>${TEXT.online.changePassword}</summary>
      <form id="change-password" class="stack">
        <input id="own-name" name="username" autocomplete="username" hidden>
        <label>${TEXT.online.oldPassword}
          <input id="old-password" type="password" autocomplete="current-password" required></label>
        <label>${TEXT.online.newPassword}
          <input id="new-password" type="password" autocomplete="new-password"
            aria-describedby="new-password-note" required></label>
        <p id="new-password-note" class="quiet rule">${PASSWORD_RULE}</p>
        <button>${TEXT.online.savePassword}</button>
      </form>
    </details>
    <div id="leaving" class="stack">
      <label class="choice"><input id="keep-games" type="checkbox">${TEXT.online.keepGames}</label>
      <div class="row">
        <button id="sign-out">${TEXT.online.signOut}</button>
        <button id="ask-delete" class="danger">${TEXT.online.askToDelete}</button>
      </div>
    </div>
    <div id="deleting" class="stack" role="group" aria-labelledby="delete-warning" hidden>
      <p id="delete-warning">${TEXT.online.deleteWarning}</p>
      <div class="row">
        <button id="keep">${TEXT.online.keep}</button>
        <button id="delete" class="danger">${TEXT.online.delete}</button>
      </div>
    </div>
  </div>
  <p id="account-status" role="status"></p>
</dialog>`;
