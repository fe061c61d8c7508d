// The texts that a game's own strings.ts or translation may lack. These stand in for
// them, so that an update of the game breaks neither, and each new text goes here too.
// To reword one, edit strings.ts and not this file.

export const ADDED_STRINGS = {
  board: {
    perfect: "Perfect!",
    moves: {
      one: "{count} move, par {par}",
      other: "{count} moves, par {par}",
    },
    dropsHeld: { one: "{count} drop", other: "{count} drops" },
    dip:
      "The match can dip on the way to the answer. Proportions are what count.",
    dipInBrief: "The match can dip on the way",
  },
  result: {
    perfect: "A perfect game!",
    moves: {
      one: "Matched in {count} move (par {par})",
      other: "Matched in {count} moves (par {par})",
    },
    uncounted: "Your moves were not counted on this day.",
    chart: "Your match after each move",
    noneWasted: "No move wasted",
    dropsOnPar: "On par in drops",
    movesUnderPar: {
      one: "{count} move under par",
      other: "{count} moves under par",
    },
    movesOverPar: {
      one: "{count} move over par",
      other: "{count} moves over par",
    },
    sawAnswer: "Solved after seeing the answer",
  },
  share: {
    moves: {
      one: "{game} #{number} in {count} move (par {par})",
      other: "{game} #{number} in {count} moves (par {par})",
    },
    perfect: "{result}, perfect ⭐",
    sawAnswer: "{result}, after seeing the answer",
  },
  practice: {
    guideFirst: "Tap {color} to add the first",
    guideNext: "Now add {color}, and watch them mix",
    guideTooFar: "See what another drop of {color} does",
    guideTakeBack: "That is too much {color}. Tap its − to take a drop back.",
    guideLast: "One more drop will make the match. Which one?",
    warmedUp: "Well done. Taking a drop back counts as a move too.",
    hardDay: "Today’s puzzle is hard.",
    tryEasy: "Try an easy one",
  },
  calendar: {
    won: "won",
    sawAnswer: "seen",
    earlier: "old",
    lateDay: "{day}, won late",
    overParMeans: "moves over par",
    underParMeans: "moves under par",
    lateMeans: "won late, not in streaks",
    sawAnswerMeans: "won after seeing the answer",
    earlierMeans: "played under earlier rules",
  },
  help: {
    moves: "Each drop added or removed counts, as do Undo and Reset.",
    olive: "olive",
    brown: "brown",
    gray: "gray",
    light: "light {color}",
    dark: "dark {color}",
  },
  stats: {
    moves: "Moves against par",
    today: "Today",
    uncounted: "Other wins",
    atStake: "Win yesterday’s puzzle today to keep your streak.",
  },
  history: {
    notHistory: "“{file}” is not a history. Choose a file that Export made.",
    otherGame: "“{file}” is the history of another game.",
    newerFile:
      "A newer version of the game made “{file}”. Reload, and try again.",
    damagedFile: "“{file}” is damaged, or too large to read.",
    dayOfGame: "{date} ({game})",
    wonOverLost: "A win replaced {day}, which you had given up here.",
    wonOverBegun: "A win replaced {day}, which was unfinished here.",
    lostOverBegun: "A loss replaced {day}, which was unfinished here.",
    onTimeOverLate:
      "A game played on time replaced {day}, which was late here.",
    moreReplaced: {
      one: "{count} more day was replaced.",
      other: "{count} more days were replaced.",
    },
    ofEarlierRules: {
      one:
        "{count} day was played under earlier rules, and counts only in the statistics.",
      other:
        "{count} days were played under earlier rules, and count only in the statistics.",
    },
    afresh: "Start afresh",
    afreshAsk: "Start afresh?",
    afreshWarning: {
      one:
        "This erases {count} day of {game} from this browser. Only an export can bring it back.",
      other:
        "This erases {count} days of {game} from this browser. Only an export can bring them back.",
    },
    todayStays: "Today’s game stays, since it is played only once.",
    nothingToErase: "There is no earlier day to erase.",
    exportFirst: "Export them first",
    keepDays: "Keep them",
    eraseDays: "Erase them",
    erased: { one: "Erased {count} day.", other: "Erased {count} days." },
  },
  storage: {
    rulesChanged:
      "The rules have changed, so the puzzles start afresh. Your results still count.",
    otherRules:
      "This day was saved under other rules. Reload to save again. If that does not help, storage is full.",
  },
  online: {
    keepGames: "Keep my games on this device when I sign out",
    signingOut: "Signing out…",
    signedOutClean:
      "Signed out. Your games are in your account, and off the board.",
    signedOutUnsent:
      "Signed out. Your games are off the board. Any that your account lacks will be sent when you next sign in here.",
    signedOutNoRoom:
      "Signed out. Some of your games are still on the board, because this browser’s storage is full.",
    stillSigningOut:
      "The server has not been reached yet. Signing out will finish when it is.",
    notDeleted:
      "Nothing was deleted, because you were signed out. Sign in, and try again.",
    moreGames: { one: "and {count} more", other: "and {count} more" },
    gamesPutAway: "Games that were played here earlier are put away.",
    bringBack: "Bring back",
    broughtBack: "The games are back on the board.",
    cannotErase:
      "Your account would bring these days back. To start afresh, sign out, or delete the account and then erase them.",
    noneFewerMoves: "None took fewer moves than you.",
    fewerMoves: {
      one: "{count} took fewer moves than you.",
      other: "{count} took fewer moves than you.",
    },
    you: "You",
    movesColumn: "Moves",
    order: "Fewer drops rank higher, and then fewer moves.",
  },
} as const;
