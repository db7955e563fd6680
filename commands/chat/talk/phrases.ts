/** Patterns for whole words, in lower case, with е for ё and no punctuation. A `~` is any ending. */
const anyOf = (...lists: string[]): RegExp =>
  new RegExp(`(?<!\\S)(?:${lists.join('|').replaceAll('~', '\\p{L}*')})(?!\\S)`, 'gu');

const WRONG = '(?:не ?верн~|не ?правильн~|ошиб~)';
const A_FEW_WORDS = '(?: \\S+){0,4}?';

/** What marks each kind of talk. Of several kinds in one message, the first here is answered. */
export const CUES = {
  complaint: anyOf(
    `(?:ответ~|решение|ты|вы|бот|тут|здесь|это|у тебя|у вас|в ответе|в решении)${A_FEW_WORDS} ${WRONG}`,
    `${WRONG} (?:ответ~|реш~|посчита~|счита~|провер~|оцен~|в ответе|в решении)|не ?правильно|ошибка|ошибся|ошибаешься`,
    `(?:у меня|мой ответ|я|ответ)${A_FEW_WORDS} (?:верн~|правильн~|прав|права)|(?:почему|что)${A_FEW_WORDS} (?:${WRONG}|не так)`,
    'не (?:засчит~|зачл~|зачел|принима~|принял~|согла~|сходится|совпада~|работа~)|провер~ еще раз|перепровер~',
    '(?:в учебнике|в ответах|в задачнике|у меня) (?:друг~|иначе|не так)|(?:ты|вы) не ?правы?|получ~ (?:по другому|иначе|друг~)|я же (?:написал|ответил)а?|врешь|бред|чушь|баг|глюк|глючит|слома~|туп(?:ой|ишь)',
    `wrong|incorrect|mistaken?|(?:not|isnt) (?:right|correct|working)|(?:my answer|i|im|mine)${A_FEW_WORDS} (?:right|correct)`,
    '(?:doesnt|does not) (?:work|match)|(?:not|didnt|wasnt) (?:accept~|count~)|(?:text)?book (?:says|has|gives)|disagree|bug|broken|stupid|nonsense|recheck|check (?:it )?again',
  ),
  deadline: anyOf(
    'д[еэ]дла[йи]н~|срок~|когда(?: \\S+){0,3}? (?:сда~|отправ~|закро~|закрыва~)|сколько осталось|не успева~|до (?:какого|которого|каких|скольки|когда)',
    'сколько(?: \\S+){0,3}? (?:времени|попыт~)|что (?:мне |нам )?(?:задано|задали|(?:надо|нужно) сда~)|(?:какие|мои|открытые) (?:у меня )?зада(?:чи|ния)',
    'deadlines?|due(?! to)|(?:when|what time)(?: \\S+){0,4}? (?:submit|hand|close~)|how (?:much time|long do|many (?:attempts|tries))',
    '(?:time|attempts|tries) left|(?:any|open) (?:homework|assignments?|problems)',
  ),
  score: anyOf(
    'балл~|(?:мо[ияйюе]|у меня|какая|какие) (?:оценк~|результат~|прогресс|успехи|рейтинг|очк~)|сколько(?: \\S+)? набрала?|оценки|успеваемость',
    '(?:my|how many) (?:points|marks?|grades?|results?|progress|streak)|scores?|^points$|(?:los[et]|g[eo]t|only) points|how am i doing',
  ),
  hint: anyOf('подсказ~|подскаж~|намек~|с чего начать|hints?|clue|tip|(?:where|how) (?:do i|to) (?:start|begin)'),
  confused: anyOf(
    'не ?(?:понима~|понял~|понятн~|пойму|ясно|знаю|могу|умею|получается|выходит|разобра~)|хз|без понятия|запута~|застрял~|сдаюсь|в смысле|что это значит',
    'сложно|трудно|как(?: \\S+){0,2}? (?:ответить|отвечать|сдать|сдавать|ввести|вводить|записать|решать|решить)|что (?:мне |тут |здесь )?делать',
    '(?:dont|do not|didnt|cant|cannot) (?:understand|get|know|follow|solve|do)|idk|dunno|no (?:idea|clue)|not sure|confus~|stuck|im lost',
    'give up|too (?:hard|difficult)|huh|what does (?:this|that|it) mean|how (?:do i|to|should i) (?:answer|submit|type|solve|do)|what (?:do|should) i do',
  ),
  problem: anyOf(
    '(?:да[йв]~|хочу|можно|пришли~|задай~|еще|нов~|друг~|следующ~)(?: \\S+){0,2}? (?:задач~|задани~|пример|примерчик|упражнени~)|(?:по)?тренир~|еще одну|^(?:дай |давай )?(?:другую|следующ(?:ую|ая))$',
    '(?:give|send|want|another|new|next|more)(?: \\S+){0,3}? (?:problems?|tasks?|exercises?|questions?|quiz)|practi[cs]e|(?:quiz|test) me|another one|one more|^(?:next|skip)$',
  ),
  about: anyOf(
    '(?:что|чего)(?: \\S+){0,2}? (?:умее|може)(?:шь|те|т)|(?:кто|что) (?:ты|вы)|(?:ты|вы) (?:кто|бот)',
    'как(?: \\S+){0,2}? (?:пользоваться|работае~)|(?:список )?команд[ыа]?|меню|инструкци~',
    'what (?:else )?(?:can|do) (?:you|u|this bot) do|(?:who|what) are you|are you a bot|how (?:does (?:this|it) work|(?:do i|to) use)|commands|menu',
  ),
  help: anyOf('помо(?!гл)[гщч]~|поможе~|хелп|спасите|объясни~|help|explain'),
  thanks: anyOf(
    '(?:нет )?(?:спасиб~|спс|пасиб~|благодар~|сенкс)|мерси|молодец|умница|выручил~|помогл[оа]|🙏|❤',
    '(?:no )?(?:thanks?|thx|thnx|thanx)|ty|cheers|appreciate~|good (?:bot|job)|well done|helped|helpful',
  ),
  goodbye: anyOf(
    'пока|до (?:свидания|завтра|встречи|связи)|спокойной ночи|всего (?:доброго|хорошего)|хорошего (?:дня|вечера)|прощай~',
    'bye|goodbye|good night|see (?:you|ya)|have a (?:nice|good) day',
  ),
  greeting: anyOf(
    'прив(?:ет~)?|здра[вс]~|здорово|добр~ (?:утро|день|вечер|ночи)|доброго времени суток|салют|хай|ку|алло|как (?:дела|ты|жизнь)|ты (?:тут|здесь)|👋',
    'hi|hiya|hello|hey|yo|greetings|good (?:morning|afternoon|evening|day)|how are (?:you|u)|are you there|whats up',
  ),
  ok: anyOf(
    'ок|ага|угу|окей|оке|ладно|хорошо|понял~|понятн~|ясно|ясненько|отлично|супер|круто|класс|ура|принято|извини~|прости(?:те)?|сейчас|щас|подожди~|погоди~|секунду|минут(?:к?у|очку)|попробую|подумаю|да ну|стоп|не надо|давай$|разобрал(?:ся|ась)|хм+|👍|👌',
    'ok|okay|okey|alright|got it|i see|understood|makes sense|cool|great|nice|good|fine|perfect|awesome|wow|sorry|hm+|lol|never ?mind|wait|stop|hold on|no way|no problem',
  ),
} as const;

export type TalkKind = keyof typeof CUES;

/** Words that add nothing to talk. None of them answers a problem. */
export const FILLER = anyOf(
  'я|мне|меня|мо[йяеию]|мы|нам|нас|ты|теб[ея]|тобой|вы|ва[мс]|бот~|полибот|друг|дружище|бро|ребята|всем|это|эт[оаиу]~|тут|здесь|там|так|такой',
  'а|и|но|ну|же|ли|бы|вот|у|в|с|со|к|о|об|на|по|за|про|для|то|уже|еще|все|теперь|тогда|снова|опять|раз|очень|совсем|вообще|ничего|просто',
  'большое|огромное|пожалуйста|пож|плиз|пжл~|ой|блин|ох|эх|что|как|как[аоиу]~|когда|где|почему|сколько|одну|нибудь|немного|срочно',
  'да[йв]~|можно|мож(?:ешь|ете)|нуж[ен]~|надо|хочу|скажи~|покажи~|есть|будет|решить|решать|разобраться|задач~|задани~|услови~|домашк~|дз|ответ|решение',
  'i|im|ive|id|me|my|we|you|u|your|bot|polybot|there|all|everyone|guys|man|bro|mate|it|its|(?:this|that)(?: one)?|thats|the|a|an|some|and|but|so|oh|ah|well|now|then|again',
  'is|are|am|was|do|does|can|could|would|will|have|need|want|like|get|give|show|tell|let|lets|to|for|with|on|of|in|about|at|what|whats|when|how|why',
  'please|pls|plz|very|much|lot|many|really|just|still|anything|later|solve|problems?|tasks?|question|homework|answer|solution',
);

/** The cues that are long and common enough to be known with a typo. */
export const OFTEN_MISTYPED =
  'привет спасибо здравствуйте помогите подсказка подсказку дедлайн понимаю пожалуйста задачу thanks hello please deadline understand';

/** The levels that a problem may be asked at. */
export const LEVELS = [
  [1, anyOf('(?:по)?проще|(?:по)?легче|простую|легкую|eas(?:y|ier)')],
  [3, anyOf('(?:по)?сложнее|(?:по)?труднее|сложную|трудную|hard(?:er)?|difficult')],
] as const;

export const YES_OR_NO = anyOf('да|нет|yes|yeah|yep|no|nope');

/** What a problem or an answer in words is made of, apart from the names of topics. */
export const MATHEMATICAL = anyOf(
  '[b-hj-tv-zх]|икс~|най[дт]~|вычисл~|(?:по|со)считай~|кор(?:ень|н~)|решений|прост(?:ое|ым)|составн~|(?:не)?приводим~|делит~|равн~|степен~|квадрат~',
  'н[оу]л~|один|дв[ае]|три|четыре|пять|шесть|семь|восемь|девять|десять|\\p{L}+дцат~|плюс|минус',
  'find|compute|calculate|roots?|solutions|none|prime|composite|(?:ir)?reducible|divi~|equals?|squared?',
  'zero|two|three|four|five|six|seven|eight|nine|ten|plus|minus',
);
