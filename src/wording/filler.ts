import type { Phrase } from './phrase.js';
import { COEFFICIENTS, COMPLEX, FIND, POLYNOMIAL, RATIONAL } from './terms.js';

/**
 * Words that never change a question. One that can, such as «значение», «не» or "first", is here only inside a phrase
 * that makes it harmless.
 */

const words = (list: string): string[] => list.trim().split(/\s+/);

/** What a formula is called. These may stand between a preposition and the formula that it points to. */
export const OBJECTS = words(`
  многочл* полином* трехчл* двучл* бином* одночл* число чисел выражение функция дробь уравнение равенство точка элемент
  данный заданный следующий указанный этот эта это эти этого этих эту этой такой такая такие таких вот некоторый пара
  биквадратн* возвратный неправильный правильный равный =равен =равна =равно =равны =равняется
  the a an this that these those following given below above polynomial poly polys binomial trinomial monomial number num
  expression expr function fraction equation eq eqn point element quadratic cubic quartic quintic biquadratic depressed
  improper proper pair two both its`);

const RUSSIAN = `
  и а но или же ж ли бы б то ну да так тут там здесь вон уж уже еще тоже также только лишь всего =просто именно даже хоть
  хотя ведь вообще вроде типа короче кстати например допустим итак значит сначала сперва потом затем далее теперь тогда
  сейчас щас опять снова сразу заодно =точно ровно =вместе обязательно желательно возможно наверное видимо кажется =все
  всех =всю =весь =всей =всем всеми каждый любой =оба обоих =обе обеих сам сама само сами самый себя свой своим своими
  в во на с со к ко по из от до у о об за для при про через над после согласно среди насчет ниже выше
  я мне меня мной мы нам нас ты тебе тебя вы вам вас он она оно они его ее их ему ей им ним них нее него ней нем ими мой моя мое моем наш
  что чтобы чтоб че чо шо чего чем чему как какой каков какова каковы каково который где когда если откуда кто нибудь либо
  есть быть был была было были будет будут будь являться является являются являлся служит служить иметь имеет имеют имел
  имеющ* обладает обладающ* существует найдется получится получается получилось получаться выйдет выходит выглядит оказаться
  дан дана дано даны дали дает даст задан задана задано заданы задали известно известен известны пусть рассмотрим рассмотреть
  предположим требуется требуют необходимо следует нужно нужен нужна нужны надо надобно должен должно должна должны можно может можешь можете сможешь
  сможете сумеешь могу мог могли смог хочу хочется хотел хотела хотелось интересует интересно прошу просят просит просили спрашивают сказал сказали сказано велел
  найти найди найдите найдем найдешь ищи ищем искать поиск поищи отыскать отыщи нахождение находить искомый вычисл* посчита* сосчита* подсчита* рассчита* считать считай расчет подсчет
  определить определи определяя указать укажи укажите указав выяснить выясни установить установи узнать узнай исследовать исследуй проверить проверь проверка проверяя чекни
  убедиться убедитесь доказать докажи докажите показать покажи покажите обосновать обоснуй объяснить объясни поясни пояснение объяснение
  выполнить выполни произвести произведи проведи провести осуществить сделать сделай сделайте сделаешь делать делается получить получи вывести выведи
  записать запиши запишите выписать выпиши выпишите написать напиши напишите расписать распиши распишите перечислить перечисли назвать назови описать опиши
  представить представь представление составить составь составив построить построй построим построение выразить вырази выразите подобрать подбери
  дать дай дайте давай давайте выдай скинь кинь сказать скажи скажите подскажи подскажите подсказать подскажешь ответь ответьте взять возьми возьмите глянь гляньте посмотри смотри
  прогони прогнать попробуй попробовать разобрать разбери разобраться нарисуй оформи оформить
  используя использовать используй использование пользуясь воспользовавшись воспользоваться применяя применить примени применение применив помощь =помощью посредством путем
  решить реши решите решать решается прорешай метод методом способ способом алгоритм схема формула теорема признак критерий правило определение
  помоги помогите помочь поможешь поможете поможет выручай выручайте выручи спаси спасите спасай хелп хэлп памагите
  пожалуйста пожалуста пож пж пжл пжлст пжста пжпж плиз плз плис пли спасибо спс спасиб пасиб благодарю благодарен благодарна заранее умоляю извини извините прости простите сорри
  привет приветик прив здравствуй здравствуйте здрасте здарова хай ку добрый доброе день вечер утро бот ботик друг дружище братан брат бро чувак ребят ребята народ люди слушай слушайте эй ой ок окей ладно блин капец жесть ааа эх хм
  срочно быстро быстрее быстренько побыстрее скорее поскорее очень совсем вовсе никак нормально подробно подробный подробнее поподробнее пошагово понятно понятнее кратко аккуратно правильно верно правда полностью целиком явно вручную руками
  завтра сегодня вчера утром вечером ночью послезавтра скоро =понедельник* вторник* сред =среде пятниц* четверг* неделя =час =часа минут
  сдавать сдать сдача зачет экзамен коллоквиум коллок контрольная контрольн* контроша кр дз домашка домашний самостоятельная лаба типовик тест семинар лекция урок занятие билет дедлайн пересдача
  препод преподаватель преподша учитель учительница учебник задачник методичка конспект тетрадь доска калькулятор вольфрам алгебра матан линал математика тема курс школа универ
  задача задачка задание пример примерчик упражнение вопрос вопросик условие вариант пункт номер уровень ответ результат итог ход шаг шаги выкладки действие работа штука штук
  вид виде запись поле поля полем полями кольцо кольца множество область =относительно соответственно соответствующ* удовлетворяющ* справедлив* выполняется выполнялось выполнено имеется принадлеж* лежащ* лежит
  туплю тупой тупая запутался запуталась путаюсь застрял застряла забыл забыла лень устал устала сижу бьюсь мучаюсь голова горит ошибка ошибся ошиблась ошибаюсь болел болела пропустил пропустила
  сверить свериться сравнить думаю думал думала знаю понять поспорили спорим говорит говорят сомневаюсь пробовал пробовала пытался пыталась сложно сложный трудно странный страшный дурацкий`;

const ENGLISH = `
  and or but so then now also too just only even still again already really actually basically exactly simply quite very well ok okay
  hence thus therefore here there theres heres of in on at to for from with by as about via through thru under within using use used w
  all every each any some such same it they them their theirs i im ive id ill me my we us our you u ur your youre he she
  is are was were be been being am do does did doing done has have had having can could would will shall should may might must
  what whats which who how hows whether if when where while whose thats lets let suppose assume consider say says said known know knowing
  find finding found compute calculate calculation calc evaluate determine determining obtain get gets getting got give gives gimme giving state write writing written list
  show showing prove verify check confirm test decide establish investigate examine identify exhibit derive deduce produce provide present explain justify describe indicate specify name tell see
  perform carry apply applying run make made form construct build set draw express expressed put take taking figure work working works out up down off go going come comes look looks try tried trying
  need needs needed want wants wanted wanna gotta like wondering wonder required require asked ask asks asking told supposed
  solve solving method algorithm scheme formula formulas formulae rule theorem criterion technique approach process procedure means way definition
  help helping please pls plz plss pleas thanks thank thx ty tysm tia cheers advance appreciate appreciated sorry bother kindly
  hi hello hey yo hiya good morning evening bot bro dude mate man guys buddy friend anyone anybody someone somebody lol lmao ugh omg um hmm oh btw tho though rn idk nah yeah yes
  quick quickly fast asap urgent urgently soon today tonight tomorrow tmrw tmr yesterday monday tuesday wednesday thursday friday week hour hours minute minutes mins night
  homework hw assignment exam quiz midterm final finals worksheet sheet class lecture course teacher prof professor tutor textbook book notes calculator wolfram algebra math maths precalc due deadline revision practice
  problem exercise example question task item answer result step steps detail details detailed full fully completely complete entirely explicitly exact properly correct correctly right true carefully hand manually
  field ring defined belonging lying lie lies contained satisfy satisfies satisfying holds hold exist exists respectively corresponding possible necessary appropriate suitable thing stuff ones
  stuck confused lost forgot forget struggling keep keeps messing mess mistake mistakes wrong think thought guess sure idea clue curious hard tricky weird annoying lazy tired missed`;

export const FILLER_WORDS = [...OBJECTS, ...words(RUSSIAN), ...words(ENGLISH)];

const UNABLE =
  'понимаю/пойму/понял/поняла/понятно/знаю/помню/могу/умею/получается/получилось/выходит/сходится/вижу/успеваю/шарю/врубаюсь/въезжаю/уверен/уверена/идет/дается/доходит/догоняю/соображу/разберусь/сложно/трудно';

/** Several words that are harmless together. */
export const FILLER_PHRASES: Phrase = [
  FIND,
  `[ничего/ниче/нифига/нихрена] не ${UNABLE} | хз | без понятия | до конца | на самом деле | в общем | в итоге | на всякий случай | будь другом/добр | будьте добры | на паре | к паре`,
  'или ~нет/не | да или нет | так или нет | если да | если нет | не мог/могли бы | с решением | [полный/подробный] решение ~пожалуйста | ход решения | покажи/распиши/напиши/нужно решение',
  'dont/cant/cannot/not/never/didnt/doesnt know/get/understand/remember/see/figure/sure/seem/match/work/good | no idea/clue | or ~not/no | if so/not/any | yes or no | real quick | a lot | right now | this/that one | one more | at all | show work | worked/full solution',
  'с минусом/минусами/знаками/дробями/скобками | в знаках | the signs | sign error/errors/mistake | minus sign/signs | with fractions/negatives',
  'задача/задание/пример/упражнение/номер/вариант/вопрос/пункт/билет/страница/стр/параграф/упр/problem/exercise/example/question/task/page/section/chapter/ex/no ~{:whole}',
  '{:whole} ~минут/мин/час/часа/класс/курс/min/mins/minute/hour/задание/номер/вариант/задача | {:ordinal} ~класс/курс/час/день/раз/задание/номер/вариант/задача/year/grade/question | полчаса',
  `квадратный/кубический/линейный/алгебраический/приведенный/неполный/симметрический/двучленный/дробно/дробный/linear/monic/reciprocal/palindromic ~уравнение/двучлен/трехчлен/многочлен/сравнение/equation/binomial/congruence/polynomial/cubic/quadratic/quartic`,
  `[дробно] ${RATIONAL} ~дробь/функция/выражение/уравнение/function/expression/equation/fraction | алгебраический ~дробь | algebraic ~fraction/expression`,
  `целое/натуральное/integer/natural/positive ~{:integer} | целый/натуральный/whole/natural ~число/чисел/number ~{:integer} | ${COMPLEX} ~число/чисел/number {:number}`,
  `${POLYNOMIAL}/уравнение/сравнение {:ordinal|whole} ~степень | ${POLYNOMIAL}/equation ~of ~degree {:whole} | {:ordinal} ~degree | degree ~{:whole} ~polynomial`,
  `двух/трех/четырех/два/три/three/four ~${POLYNOMIAL}/число/чисел/дробь/number/integer/fraction`,
  `(относительно | по/от/for/in | with respect to | wrt | переменная/неизвестная/variable/unknown | ${FIND} | чему/какой/каков/what/which/все/all/every | значение/value [of]) {:variable} | {:variable} ~равен/равно/be/is/equal | икс/иксе/иксы`,
  `с параметром/параметрами | its ${COEFFICIENTS} | the ${COEFFICIENTS} are`,
].join(' | ');

/** Filler that here asks for values, so that only a solver's own phrase can account for it. */
export const NO_FILLER: Phrase = 'при/для ~каком/каких | for ~which/what | at ~which/what';
