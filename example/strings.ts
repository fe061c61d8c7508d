// Every word that a player sees or hears, but for the names in settings.ts.
//
// To translate the game, copy this file, and give the copy to settings.ts as `strings`:
// docs/game.md shows how. A {blank} is filled in by the game. A text that depends on
// {count} has a form for each plural category of its language, like `one` and `other`.

export const ENGLISH = {
  page: {
    title: "{name}: {subject}",
    previewAlt: "{name}: two colors side by side, above pots to mix them from",
    needsScript: "This game needs JavaScript.",
    games: "Games",
    close: "Close",
    dismiss: "Dismiss",
    newVersion: "A new version of the game is ready.",
    reload: "Reload",
  },

  /** What players call the colors of a palette. One not listed keeps its own name. */
  colors: {
    Red: "Red",
    Green: "Green",
    Blue: "Blue",
    Cyan: "Cyan",
    Magenta: "Magenta",
    Yellow: "Yellow",
    Black: "Black",
    White: "White",
    "Hansa Yellow": "Hansa Yellow",
    "Cadmium Red Light": "Cadmium Red Light",
    "Quinacridone Magenta": "Quinacridone Magenta",
    "Ultramarine Blue": "Ultramarine Blue",
    "Phthalo Blue": "Phthalo Blue",
    "Phthalo Green": "Phthalo Green",
    "Bone Black": "Bone Black",
    "Titanium White": "Titanium White",
  },

  day: {
    today: "Today’s challenge #{number}",
    past: "Challenge #{number}",
    late: "{date} · not in streaks",
    previous: "Previous day",
    next: "Next day",
    newPuzzle: "A new puzzle is ready. You can still finish this one.",
    playIt: "Play it",
    unfinished: "Yesterday’s puzzle is unfinished, and still counts today.",
    finishIt: "Finish it",
    startsTomorrow: "The first puzzle starts tomorrow",
    startsSoon: "The first puzzle starts soon",
    practiceMeanwhile: "Practice until then",
  },

  board: {
    target: "Target",
    targetColor: "The target color",
    mix: "Your mix",
    joined: "A match!",
    perfect: "Perfect!",
    match: "{percent} match",
    moves: {
      one: "{count} move, par {par}",
      other: "{count} moves, par {par}",
    },
    dropsHeld: { one: "{count} drop", other: "{count} drops" },
    // This takes the place of `moves` on a day whose moves were not counted.
    drops: {
      one: "{count} drop, par {par}",
      other: "{count} drops, par {par}",
    },
    colors: "Colors",
    add: "Add {color}",
    remove: "Remove {color}",
    undo: "Undo",
    reset: "Reset",
    start: "Add drops to match the target",
    dip:
      "The match can dip on the way to the answer. Proportions are what count.",
    full: {
      one: "The pot is full at {count} drop",
      other: "The pot is full at {count} drops",
    },
    solved: "Solved!",
    closeEnough: "This mix is now close enough to win.",
    takeWin: "Take the win",
    seeResult: "See your result",
    seeAnswer: "See the answer",
    // This takes the place of `dip` above a description or a hint.
    dipInBrief: "The match can dip on the way",
  },

  aid: {
    name: "Describe",
    about:
      "Describe says in words how your mix differs, in case you cannot see it. It names no drop, and is not counted.",
    intro: "Descriptions do not count as hints.",
    both: "{first}, {second}",
    tooLight: "too light",
    tooDark: "too dark",
    tooMuch: "too {hue}",
    tooLittle: "not {hue} enough",
    pink: "pink",
    red: "red",
    orange: "orange",
    yellow: "yellow",
    green: "green",
    cyan: "cyan",
    blue: "blue",
    purple: "purple",
  },

  hint: {
    name: "Hint",
    taken: "Hint ({count})",
    about:
      "A hint names the next drop on the shortest way to a win, even if the match dips first. Hints are counted, and your result says how many you took.",
    ask: "Take a hint?",
    accept: "Take a hint",
    decline: "Not now",
    add: "Hint: add a drop of {color}",
    remove: "Hint: remove a drop of {color}",
  },

  giveUp: {
    name: "Give up",
    about: "Giving up shows the recipe, and makes the day a loss.",
    ask: "Give up?",
    warning:
      "You will see the recipe, and this day will be a loss. That cannot be undone.",
    warningInPractice: "You will see the recipe. Practice is never counted.",
    accept: "Show the recipe",
    decline: "Keep trying",
    done: "You gave up on this one",
  },

  result: {
    won: "You mixed it!",
    lost: "Here is the recipe",
    perfect: "A perfect game!",
    moves: {
      one: "Matched in {count} move (par {par})",
      other: "Matched in {count} moves (par {par})",
    },
    uncounted: "Your moves were not counted on this day.",
    chart: "Your match after each move",
    noneWasted: "No move wasted",
    dropsOnPar: "On par in drops",
    onPar: "Right on par",
    movesUnderPar: {
      one: "{count} move under par",
      other: "{count} moves under par",
    },
    movesOverPar: {
      one: "{count} move over par",
      other: "{count} moves over par",
    },
    // These two are for a day whose moves were not counted.
    underPar: {
      one: "{count} drop under par",
      other: "{count} drops under par",
    },
    overPar: { one: "{count} drop over par", other: "{count} drops over par" },
    hinted: {
      one: "Solved with {count} hint",
      other: "Solved with {count} hints",
    },
    summary: "{result}.",
    summaryWithStreak: {
      one: "{result}, and {count} day in a row.",
      other: "{result}, and {count} days in a row.",
    },
    nextIn: "Next puzzle in",
    playToday: "Play today’s puzzle",
    playOther: "Play today’s {game}",
    sawAnswer: "Solved after seeing the answer",
  },

  share: {
    share: "Share",
    copy: "Copy",
    moves: {
      one: "{game} #{number} in {count} move (par {par})",
      other: "{game} #{number} in {count} moves (par {par})",
    },
    perfect: "{result}, perfect ⭐",
    // This is for a day whose moves were not counted.
    won: {
      one: "{game} #{number} in {count} drop (par {par})",
      other: "{game} #{number} in {count} drops (par {par})",
    },
    lost: "{game} #{number}: gave up at {percent}",
    hinted: { one: "{result}, {count} hint", other: "{result}, {count} hints" },
    shared: "Shared.",
    copied: "Copied to the clipboard.",
    failed: "Could not copy. Select the text above and copy it yourself.",
    sawAnswer: "{result}, after seeing the answer",
  },

  answer: {
    yesterday: "Yesterday’s answer",
    numbered: "The answer to #{number}",
    withheld:
      "That puzzle is unfinished and still counts today, so its answer stays hidden.",
    answer: "Answer",
    par: "Par {par}",
    ingredient: "{count} {color}",
    notPlayed: "Not played",
    notReadable: "Not readable",
  },

  practice: {
    name: "Practice",
    endless: "as long as you like",
    easy: "Easy",
    medium: "Medium",
    hard: "Hard",
    easyTitle: "Easy practice",
    mediumTitle: "Medium practice",
    hardTitle: "Hard practice",
    notCounted: "Not in your statistics",
    today: "Today’s puzzle",
    another: "Another puzzle",
    next: "Next puzzle",
    warmUp: "Warm-up",
    warmUpStart: {
      one: "Just {count} drop makes this color",
      other: "Just {count} drops make this color",
    },
    skip: "Skip to today’s puzzle",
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
    open: "Past days and practice",
    title: "More puzzles",
    previous: "Previous month",
    next: "Next month",
    day: "{date}, {result}",
    // These five stand under a day's number, with room for about seven letters.
    onPar: "par",
    won: "won",
    hinted: "hints",
    lost: "lost",
    begun: "begun",
    // So do these two.
    sawAnswer: "seen",
    earlier: "old",
    lateDay: "{day}, won late",
    // In the legend, each of these follows its sign, like “+2”.
    overParMeans: "moves over par",
    underParMeans: "moves under par",
    lateMeans: "won late, not in streaks",
    sawAnswerMeans: "won after seeing the answer",
    earlierMeans: "played under earlier rules",
  },

  help: {
    open: "How to play and score",
    title: "How to play",
    tap: "Tap a color",
    tapMore: "to add a drop of it to your mix.",
    match: "Match the target.",
    matchMore: "You win when the two halves look the same.",
    few: "Use few moves.",
    moves: "Each drop added or removed counts, as do Undo and Reset.",
    fewMore: "Par is the number to aim for. It rises through the week.",
    stuck: "If you are stuck",
    scoring: "How the score works",
    // One of these six is shown, with two colors of the palette and a word for their mix.
    rgb: "Colors average, so {first} and {second} make {mix}.",
    linear: "Colors mix like light, so {first} and {second} make {mix}.",
    lab: "Colors average in CIELAB, so {first} and {second} make {mix}.",
    oklab: "Colors average in Oklab, so {first} and {second} make {mix}.",
    paint: "Colors mix like paint, so {first} and {second} make {mix}.",
    pigment: "Colors mix like pigments, so {first} and {second} make {mix}.",
    olive: "olive",
    brown: "brown",
    gray: "gray",
    light: "light {color}",
    dark: "dark {color}",
    proportions: "Only the proportions of the drops matter.",
    formula:
      "CIEDE2000 measures how different two colors look, as ΔE. Your match is {formula}, and a win reads 100%.",
    tolerance:
      "A mix within ΔE {tolerance} wins. Par is the fewest drops that make the exact color, so a close mix can beat it.",
    exact:
      "Only the exact color wins, and par is the fewest drops that make it.",
    keyboard: "Playing by keyboard",
    keys:
      "The keys {colors} add a drop, and remove one with {shift}. {undo} undoes, and {hint} gives a hint.",
    shift: "Shift",
    warmUp: "Warm up first",
    play: "Play",
  },

  stats: {
    title: "Statistics",
    titleOfGame: "{game} statistics",
    played: "Played",
    won: "Won",
    streak: "Streak",
    best: "Best",
    results: "Your results",
    moves: "Moves against par",
    today: "Today",
    uncounted: "Other wins",
    underPar: "Under par",
    onPar: "On par",
    overPar: "{from}–{to} over",
    farOverPar: "{from}+ over",
    hinted: "With hints",
    lost: "Gave up",
    atStake: "Win yesterday’s puzzle today to keep your streak.",
  },

  history: {
    note:
      "Your history stays in this browser. Export and import it to move it, or protect it from being cleared.",
    export: "Export",
    import: "Import",
    protect: "Protect",
    protectAbout: "Ask the browser not to clear your history to free space",
    protected: "The browser will not clear your history to free space.",
    notProtected:
      "The browser made no promise. Export your history to be safe.",
    file: "{game}-history-{date}.json",
    exported: "Exported as {file}.",
    imported: {
      one: "Imported {count} day, and kept {kept} as saved here.",
      other: "Imported {count} days, and kept {kept} as saved here.",
    },
    leftOut: { one: "Left out {count} day.", other: "Left out {count} days." },
    dayDamaged:
      "{date} is damaged. If it is damaged here, open that day, set it aside and import again.",
    dayNewer: "A newer version of the game saved {date}.",
    dayUnsaved: "This browser’s storage is full or blocked.",
    // Its {reason} is one of the next four.
    failed: "Nothing was changed. {reason}",
    notHistory: "“{file}” is not a history. Choose a file that Export made.",
    otherGame: "“{file}” is the history of another game.",
    newerFile:
      "A newer version of the game made “{file}”. Reload, and try again.",
    damagedFile: "“{file}” is damaged, or too large to read.",
    unreadable: {
      one: "{count} saved day could not be read, and will be kept.",
      other: "{count} saved days could not be read, and will be kept.",
    },
    // With several games, this is the {day} of the next four.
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
    blocked: "This browser blocks storage. You can play, but nothing is saved.",
    full:
      "Storage is full. You can play, but your progress is not being saved.",
    newer:
      "A newer version of the game saved this day. You can play, but reload to save.",
    damaged:
      "This day’s saved game is damaged. You can play, but nothing is saved until you set it aside.",
    setAside: "Set aside",
    tryAgain: "Try again",
    rulesChanged:
      "The rules have changed, so the puzzles start afresh. Your results still count.",
    otherRules:
      "This day was saved under other rules. Reload to save again. If that does not help, storage is full.",
  },

  address: {
    noGame: "“{value}” is not one of the games.",
    noDifficulty: "“{value}” is not a difficulty.",
    noDate: "“{value}” is not a date like {example}.",
    future: "“{value}” is still to come.",
    tooEarly: "“{value}” is before the first puzzle.",
  },

  /** The account, the standings and the sync. Only the optional server needs these. */
  online: {
    account: "Account",
    about:
      "You need no account to play. With one, the history on this device is sent to the server and follows you, and your name, drops and moves show on the leaderboard.",
    name: "Name",
    password: "Password",
    passwordRule:
      "At least {min} characters. It cannot be reset, so keep it safe.",
    signIn: "Sign in",
    signUp: "Create account",
    continueWith: "Continue with {provider}",
    newPlayerName: "Player {number}",
    signInFailed: "The sign-in failed",
    // The server gives its {reason} in English, so a translation may leave it out.
    signInFailedDetail: "{reason} ({code})",
    backToGame: "Back to the game",

    displayName: "Name on the leaderboard",
    save: "Save",
    nameSaved: "Your name is saved.",
    signInName: "You sign in as “{name}”.",
    nameIsHidden: "An admin has hidden your name from other players.",
    isAdmin: "You are an admin.",
    playerId: "Player id",
    changePassword: "Change password",
    oldPassword: "Current password",
    newPassword: "New password",
    savePassword: "Save password",
    passwordSaved:
      "Your password is changed, and your other devices are signed out.",
    signOut: "Sign out",
    signedOut: "Signed out. This device keeps its own history.",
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
    sessionEnded:
      "You were signed out. Sign in again to have your wins ranked.",
    askToDelete: "Delete account",
    deleteWarning:
      "Delete your account, with its results and history on the server? This cannot be undone. This device keeps its own history.",
    keep: "Keep it",
    delete: "Delete for good",
    deleted: "Your account and its data are deleted.",
    notDeleted:
      "Nothing was deleted, because you were signed out. Sign in, and try again.",

    whoseGames: "These games were played on this device. Are they yours?",
    whoseGamesMore:
      "If they are, they join your account and your results. If not, they are put away for whoever played them.",
    moreGames: { one: "and {count} more", other: "and {count} more" },
    myGames: "They are mine",
    notMyGames: "Not mine",
    syncWaits:
      "Nothing is synced or ranked until you say whose games these are.",
    answer: "Answer",
    gamesPutAway: "Games that were played here earlier are put away.",
    bringBack: "Bring back",
    broughtBack: "The games are back on the board.",

    historyNote:
      "Your history is kept in your account too. You can also export it as a file, or import one.",
    cannotErase:
      "Your account would bring these days back. To start afresh, sign out, or delete the account and then erase them.",
    inSync: "Your history is in sync.",
    notInSync: "Some of your history is not in sync. {trouble}",
    storageFailed: "This browser’s storage is full or blocked.",
    dayDamaged: "{date} is damaged on this device.",
    dayNewer: "A newer version of the game saved {date}.",
    dayUnreadable: "This device cannot read {date} from your account.",
    dayTooLarge: "{date} is too large to send.",
    dayRefused: "The server did not accept {date}.",
    dayClosed: "Your result for {date} arrived too late to count.",

    standings: "How everyone did",
    seeStandings: "See how everyone did",
    noneRanked: "No one is ranked yet.",
    ranked: { one: "{count} player ranked.", other: "{count} players ranked." },
    noneAhead: "None used fewer drops than you.",
    ahead: {
      one: "{count} used fewer drops than you.",
      other: "{count} used fewer drops than you.",
    },
    noneFewerMoves: "None took fewer moves than you.",
    fewerMoves: {
      one: "{count} took fewer moves than you.",
      other: "{count} took fewer moves than you.",
    },
    you: "You",
    hintedRank: "Wins with hints come after all others.",
    lateWin: "A late win is not ranked.",
    gaveUpFirst: "You gave up on this day first, so this win is not ranked.",
    drops: { one: "{count} drop", other: "{count} drops" },
    dropsOrMore: { one: "{count}+ drops", other: "{count}+ drops" },
    hints: { one: "{count} hint", other: "{count} hints" },
    leaderboard: "Leaderboard",
    rankColumn: "Rank",
    playerColumn: "Player",
    dropsColumn: "Drops",
    movesColumn: "Moves",
    order: "Fewer drops rank higher, and then fewer moves.",
    hiddenName: "Name hidden",
    hide: "Hide",
    hideName: "Hide {name}",
    show: "Show",
    previous: "Previous",
    next: "Next",
    signInToRank: "Sign in to be ranked",
    tryAgain: "Try again",

    cardTitle: "{game} #{number}",
    cardAlt: "{game} #{number}: the day’s color, and the colors to mix it from",

    unreachable: "The server cannot be reached.",
    unavailable: "The server is not available just now. Try again in a minute.",
    storeDown:
      "The server cannot reach its data just now. Your games are kept on this device, and will be sent later.",
    tooMany: "That was too many tries. Wait a minute, and try again.",
    dailyLimit:
      "Your network has stored all that it may for one day. Your games are kept on this device, and will be sent later.",
    nameLength: "A name needs 1 to {max} characters that can be seen.",
    nameCharacters: "A name cannot hold line breaks or control characters.",
    nameTaken: "That name is taken.",
    passwordShort: "A password needs at least {min} characters.",
    passwordLong: "That password is too long.",
    wrongCredentials: "The name or the password is wrong.",
    wrongPassword: "The current password is wrong.",
    forbidden: "You are not allowed to do that.",
    signInExpired: "It took too long, or began in another browser. Try again.",
    signInRefused: "The other site did not confirm who you are.",
    providerDown: "The other site is not working just now. Try again later.",
    failed: "Something went wrong. Try again later.",
  },
} as const;
