import type { Phrase } from './phrase.js';
import { COEFFICIENTS, COMPLEX, FIND, POLYNOMIAL, RATIONAL, REAL, ROOT, WHOSE } from './terms.js';

/**
 * Words that never change a question. One that can, such as «значение», «не» or "first", is here only inside a phrase
 * that makes it harmless.
 */

/** A short word stands for itself alone, as its stem would be that of many others. */
export const wordsOf = (list: string): string[] =>
  list
    .trim()
    .split(/\s+/)
    .map((word) => (/^\p{L}{1,3}$/u.test(word) ? `=${word}` : word));

/** What a formula is called. These may stand between a preposition and the formula that it points to. */
export const OBJECTS = wordsOf(`
  многочл* полином* трехчл* двучл* бином* одночл* число чисел выражение функция дробь уравнение равенство точка элемент
  данный заданный =следующий =следующие =следующего =следующих =следующее =следующую =следующей указанный этот эта это эти этого этих эту этой такой такая такие таких вот некоторый пара
  биквадратн* возвратный неправильный правильный равный =равен =равна =равно =равны =равняется
  the a an this that these those following given below above polynomial poly polys binomial trinomial monomial number num
  expression expr function fraction equation eq eqn point element quadratic cubic quartic quintic biquadratic depressed
  improper proper pair two both its is be being =быть =был =была =было =будет узел узлы node nodes pts curve исходный конкретный произвольный`);

/** Of the sender, their people and their studies. */
export const PERSONAL = wordsOf(`
  я =меня мной мы нас нам мой моя мое моем наш препод* преподш* учитель учительниц* училк* репетитор* лектор* семинарист* староста одногруппник* сосед* =друг =другом =другу =друга друзья подруг*
  брат братишк* сестра сестренк* сын дочь дочк* дочер* ребенок дети мама папа племянни* внук*
  завтра сегодня вчера утром вечером ночью послезавтра скоро =понедельник* вторник* =среду =среде =среды четверг* пятниц* суббот* воскресень* неделя полчаса
  сдавать сдать сдача сдаю зачет* экзамен* сесси* коллоквиум* коллок* контрольн* контрош* кр дз домашк* домашний самостоятельн* лаба лабе лабу лабы лабораторн* типовик* семинар* лекци* урок уроке занятие билет билете дедлайн* пересдач* олимпиад* егэ огэ курсов*
  учебник* задачник* методичк* конспект* тетрад* калькулятор* телефон* комп ноут* интернет* вольфрам* школа универ* институт*
  туплю тупой тупая запутал* путаю* застрял* забыл* лень устал устала сижу бьюсь мучаюсь замучил* голова мозг* ошибаюсь ошибся ошиблась болел* пропустил* проспал* прогулял* поспорили спорим спор сомневаюсь пробовал* пытал* вечно постоянно
  извини* =прости =простите сорри блин капец жесть умоляю плиз пожалуйста пж спасибо спс заранее
  i im ive id me my we our teacher prof professor tutor ta lecturer instructor classmate roommate friend kid son daughter brother sister mom dad
  today tonight tomorrow tmrw tmr yesterday midnight monday tuesday wednesday thursday friday weekend week
  homework hw assignment exam quiz midterm =finals worksheet lecture textbook book calculator phone laptop wolfram school uni college due deadline revision olympiad
  stuck confused lost forgot struggling tired lazy sorry lol lmao ugh omg btw pls plz please thanks thx because cuz coz bc`);

/** What may change a question though no solver knows it. None is ever filler or a part of a remark. */
export const QUALIFIERS = wordsOf(`
  больш* меньш* =левый =левого =левую =правый =правого =правую крайн* средн* ближайш* нечетн* четн* нецел* иррациональн* натуральн* отрицательн* неотрицательн* неположительн* ненулев* мним* =чисто
  половин* треть удвоен* утроен* вдвое втрое противополож* предпоследн* предыдущ* кроме исключ* помимо остальн* =другой =другие =других =другого =другую оставш* наоборот вместо =обратно
  округл* приближ* приблизит* =примерно точност* десятых сотых тысячных =запятой численн* графическ* свободн* старш* младш* член* слагаем* цифр* разряд* длин* размер* период* первообраз* примитивн* систем* верхн* нижн* =слева =справа
  larger smaller bigger greater less more biggest leftmost rightmost middle nearest closest next previous odd irrational natural positive negative nonzero imaginary purely
  half halve double triple opposite except excluding besides other others another remaining rest reverse reversed backwards swap instead vice
  round rounded approx* estimate accuracy decimal decimals numerical* significant graphical* leading constant term digit length size period primitive upper lower partial
  pole poles =fixed critical modes norm trace order sequence precede* video cancel delete skip forget последовательност* предшеств* отмен* удал* забудь* gaussian quaternion padic гаусс* кватернион* адическ*`);

const RUSSIAN = `
  и а но или же ж ли бы б то ну да так тут там здесь вон уж уже еще тоже также только лишь всего =просто именно даже хоть
  хотя ведь вообще вроде типа короче кстати например допустим итак значит сначала сперва потом затем далее теперь тогда
  сейчас щас опять снова сразу заодно =точно ровно вместе обязательно желательно возможно наверное видимо кажется =все
  всех =всю =весь =всей =всем всеми каждый любой =оба обоих =обе обеих сам сама само сами самому самой себя свой своим своими
  в во на с со к ко по из от до у о об за для при про через над после согласно среди насчет ниже выше
  мне ты тебе тебя вы вам вас он она оно они его ее их ему ей им ним них нее него ней нем ими
  что чтобы чтоб че чо шо чего чем чему как какой каков какова каковы каково который где когда если откуда кто нибудь либо
  есть быть был была было были будет будут будь являться является являются являлся служит служить иметь имеет имеют имел
  имеющ* обладает обладающ* существует найдется получится получается получилось получаться выйдет выходит выглядит оказаться
  дан дана дано даны дали дает даст задан задана задано заданы задали известно известен известны пусть рассмотрим рассмотреть
  предположим требуется требуют необходимо следует нужно нужен нужна нужны надо надобно должен должно должна должны можно может можешь можете сможешь
  сможете сумеешь могу мог могли смог хочу хочется хотел хотела хотелось интересует интересно прошу просят просит просили спрашивают сказал сказали сказано велел
  найти найди найдите найдем найдешь ищи ищем искать поиск поищи отыскать отыщи нахождение находить искомый вычисл* посчита* сосчита* подсчита* рассчита* считать считай расчет подсчет
  определить определи определяя указать укажи укажите указав выяснить выясни установить установи узнать узнай исследовать исследуй проверить проверь проверка проверяя чекни
  убедиться убедитесь доказать докажи докажите показать покажи покажите обосновать обоснуй объяснить объясни поясни пояснение объяснение
  заменить замени переведи перевести накидай раскинь знать вставьте пропущенное введите утверждение тождественно многократно го кароч братски глупый беспокойство опечатка
  выполнить выполни произвести =произведи =произведите проведи провести осуществить сделать сделай сделайте сделаешь делать делается получить получи вывести выведи
  записать запиши запишите выписать выпиши выпишите написать напиши напишите расписать распиши распишите перечислить перечисли назвать назови описать опиши
  представить представь представьте =лежат =лежит представление составить составь составив построить построй построим построение выразить вырази выразите подобрать подбери
  дать дай дайте давай давайте выдай скинь кинь сказать скажи скажите подскажи подскажите подсказать подскажешь ответь ответьте взять возьми возьмите глянь гляньте посмотри смотри
  прогони прогнать попробуй попробовать разобрать разбери разобраться нарисуй оформи оформить
  используя использовать используй использование пользуясь воспользовавшись воспользоваться применяя применить примени применение применив помощь =помощью посредством путем
  решить реши решите решать решается прорешай метод методом способ способом алгоритм схема формула теорема признак критерий правило определение
  помоги помогите помочь поможешь поможете поможет выручай выручайте выручи спаси спасите спасай хелп хэлп памагите
  пожалуста пож пжл пжлст пжста пжпж плз плис пли спасиб пасиб благодарю благодарен благодарна
  привет приветик прив здравствуй здравствуйте здрасте здарова хай ку добрый доброе день вечер утро бот ботик дружище братан бро чувак ребят ребята народ люди слушай слушайте эй ой ок окей ладно ааа эх хм
  срочно быстро быстрее быстренько побыстрее скорее поскорее очень совсем вовсе никак нормально подробно подробный подробнее поподробнее пошагово понятно понятнее кратко аккуратно правильно верно правда полностью целиком явно вручную руками
  сред =час =часа минут
  тест
  доска алгебра матан линал математика тема курс
  задача задачка задание пример примерчик упражнение вопрос вопросик условие вариант пункт номер уровень ответ результат итог ход шаг шаги выкладки действие работа штука штук
  вид виде запись поле поля полем полями кольцо кольца множество область =относительно соответственно соответствующ* удовлетворяющ* справедлив* выполняется выполнялось выполнено имеется принадлеж* лежащ* лежит
  горит ошибка
  сверить свериться =сравнить думаю думал думала знаю понять говорит говорят =сложно =сложный =сложная трудно странный страшный дурацкий
  умеешь умеете знаешь знаете знает напомни напомните научи научите рассуди рассудите кому бывает бывают подходят подходит подойдет попалось попался попалась подряд всетаки таки все-таки
  превратить преврати идет идут идти вышло вышел вышла ищется находится ищут нашел узнать глянуть чекнуть прикинь прикинуть надеюсь реально честно вопще ваще прям чуть немного еле нету ли
  считая считаем полагая зная учитывая задавшись рассматривая обозначим обозначает называется приведем привожу вернуть верни выбери выбрать отметь отметить заполни заполнить сформулируй охарактеризуй
  наличие предмет случае случай =обычный =обычным нужного нужную подходящ* надлежащ* требуем* полученн* окончательн* самостоятельно письменно устно буквально попроще проще короткий =коротко красиво красивый
  скиньте скинуть киньте выдайте выведите укажем найдется нашлось ищите разберите разберем проверим выясним определим установим составим запишем выпишем представим выразим решим решил получим покажем докажем вычислим выполним
  установите выяснить выполняя применимо применяем используем пользуйся пользуйтесь воспользуйтесь воспользуйся исходя основании основе опираясь учетом ввиду
  обладать обладающий дающ* дают дал дала стал стала стало станет стали сделав взяв имея имели имело оказался окажется выглядеть выглядят звучит стоит стоят стоящ* состоящ* записан* написан* приведенн* предложен* приложен* вышеуказан*
  одновременно отдельно непосредственно предварительно последовательно поочередно полный полного полную всякий каждого кое таков такова откуда отсюда поэтому следовательно причем притом однако зато поскольку ибо
  этом этим этими тем того тому том те тех тот та ту туда сюда оттуда внутри везде всюду иногда обычно якобы походу видать небось авось
  тип типу типа образом смысле итоге конце начале начни начать начинать закончи доведи дорешай доделай переделай пересчитай перепроверь
  набор список перечень совокупность данные исходя шарит шарю шаришь ведутся ведется вести удовлетвор* требован* услови* свойств* допуска* допустим* позвол* разреш* прибег* опира* руководств* следуя согласн*
  существу* наход* нашли найден* наличи* имени известн* неизвестн* указан* рассматрива* рассмотр* предлага* предлож* полага* положим положив принят* примем приняв выбра* выбир*
  выгляд* вышли выйти выход* пришл* прислал* приход* придет* пришел пришла попал* попад* встрет* встреча* увид* видел* видит* видно смотр* загляни* услыш* слышал* читал* прочит* писал* пишет пишут напис* рассказ* расскаж* сообщи*
  поясн* объясн* разъясн* растолк* разжуй* разжева* обоснов* обоснован* аргументируй* проиллюстр* продемонстр* покаж* докаж* доказ* убеди* удостовер* провер* перепровер* свери* выясн* устанав* установ* определя* исслед* изуч* анализ* проанализ*
  выпис* выпиш* распис* распиш* запис* запиш* оформ* предъяв* приготов* подготов* организ* соверш* производи* осуществ* реализ* выполн* проделай* проделать сдела* делай* делаем делал* справ* осил* одоле* потян* разбер* разбир* разобр*
  знаком* привыч* школьн* классическ* известн* обычн* любым любыми удобн* подходя* угодно вручн* аккуратн* внимательн* грамотн* строго честн* спокойн* тупо конкретн* собственно фактически формально
  надеж* ждем жду ждет ждут спеш* тороп* успе* горит горят срок* время времени момент сегодняш* вчераш* завтраш* прошл* нынеш*
  слово словами текст* картинк* фото* скрин* файл* сообщени* чат чате бота боту боте сайт* приложени* нейросет* гпт чатгпт фотомат*
  заведомо гарантированно наверняка несомненно очевидно собери собрать соберите сконструир* получающ* получивш*
  разыска* разыщи* вытащи* вытян* достань какаято какойто чтото както ерунд* фигн* бред чушь долго быстро числов* измерени* эксперимент* модел* сохран*
  впиши* введи* заполн* пропуск* основное ищу бежит бегает почему зачем отчего
  тока токо ток
  любопытств* интереса огромн* дом шла шел шло сбива* дружу обещаю вдруг случайно случаем например скажем
  стоп погоди подожди ихний =этому задайте задай отвеча* сторон*
  несколько
  милый милая родной уважаем* дорогой дорогая добрые товарищ* коллег* пацаны парни девочки чел челы кент гений умный умница молодец
  памаги помагите помаги помогай подсоби подсобите хелпа хелпани хелпуй спасайте выручите пжалста пожалуйсто пожалуста пажалуйста плизз сяб пасиба спасибки благодарочка
  программа код проект индукци* rsa шифр* крипт* физик* информатик* работ* сестре`;

const ENGLISH = `
  and or but so then now also too just only even still again already really actually basically exactly simply quite very well ok okay
  hence thus therefore here there theres heres of in on at to for from with by as about via through thru under within using use used w
  all every each any some such same it they them their theirs ill me us you u r ur your youre he she
  is are was were be been being am do does did doing done has have had having can could would will shall should may might must
  what whats which who how hows whether if when where while thats lets let suppose assume consider say says said known know knowing
  find finding found compute calculate calculation calc evaluate =determine =determined =determining obtain get gets getting got give gives gimme giving state write writing written list
  show showing prove verify check confirm test decide establish investigate examine identify exhibit =derive deduce produce provide present explain justify describe indicate specify name tell see
  perform carry apply applying run make made form construct build set draw express expressed put take taking figure work working works out up down off go going come comes look looks try tried trying
  need needs needed want wants wanted wanna gotta like wondering wonder required require asked ask asks asking told supposed
  solve solving method algorithm scheme formula formulas formulae rule theorem criterion technique approach process procedure =means way definition
  help helping plss pleas thank ty tysm tia cheers advance appreciate appreciated bother kindly
  hi hello hey yo hiya good morning evening bot bro dude mate man guys buddy anyone anybody someone somebody um hmm oh tho though rn idk nah yeah yes
  quick quickly fast asap urgent urgently soon hour hours minute minutes mins night
  sheet class course notes =algebra math maths precalc practice
  problem exercise example question task item answer =result =results step steps detail details detailed full fully completely complete entirely explicitly exact properly correct correctly right true carefully hand manually
  field ring defined belonging lying lie lies contained satisfy satisfies satisfying holds hold exist exists respectively corresponding possible necessary appropriate suitable thing stuff ones
  keep keeps messing mess mistake mistakes wrong think thought guess sure idea clue curious hard tricky weird annoying missed
  after before anything something everything anyway anyways apparently probably maybe perhaps always ever kinda sorta pretty super totally honestly literally somehow anymore
  disprove classify settle claim claims remind teach walk guide fix turn turns convert become becomes leave leaves leaving giving yield yields stated indicated operation operations shown standard usual
  went gone whichever whatever tf wtf heck hell damn dumb stupid silly crazy easy nice nicer nicely neat nasty ugly bit =wich bet goes wat wut wats hv pl plis abt smth
  let recall note notice remember provided supposing starting start begin want
  halp hlp helpp pleaseee plzz thnx thanx tnx thankyou yall ya ye yep yup nope dunno lemme wanna gonna gimmie wats wts whts hw hows thx
  appear appears appearing taken together regarded considered viewed treated treating seen called denoted denote chosen choose pick select supply report record mention note sketchy
  suggest recommend discuss explore study analyse analyze attempt tackle handle deal finish redo recheck complete evaluate reach arrive bring brings
  aka ie eg viz etc vs namely allow allows allowing allowed permit permitted admit admits possess possesses involve involves involving consist consists consisting constitute represent represents representing representation
  belong belongs occur occurs happen happens arise arises seem seems sound feel feels hope hoping wish love hate believe expect expected meant matter
  collection family bunch list entry entries data info information statement condition conditions property requirement expression quantity object
  read reading learn learning learned understand understanding explanation reasoning justification proof demonstrate illustrate display print output return send post share
  fine great cool awesome sweet perfect bad terrible awful impossible difficult tough challenging basic classic normal ordinary typical regular familiar favourite favorite old new
  urgent late early moment sec day days month semester year chapter section page paper notebook board class lesson slide picture photo screenshot message chat app site website chatgpt gpt photomath symbolab desmos
  over whichever wherever however much ever somewhere anywhere everywhere herein therein whereby wherein
  guarantee guaranteed stay stays incl gave measurement measurements experiment model numeric
  otherwise why wait care cares identify fill blank enter ya hmm huh oops wow alright anyhow
  chance mind promise notation different overflow overflows curiosity huge massive locker meant brain head life sanity favor favour hurry
  disagree disagrees agrees answers
  died
  upon onto among along across around regarding concerning according based per whereas whilst since until though although however moreover furthermore thereby accordingly
  particular certain specific several various own actual original above resulting desired requested following respective explicit formal
  sense case cases fact kind sort manner version piece
  employ input rewritten rq excuse enough em
  code program project rsa crypto physics induction marks`;

export const FILLER_WORDS = [...OBJECTS, ...PERSONAL, ...wordsOf(RUSSIAN), ...wordsOf(ENGLISH)];

const UNABLE =
  'понимаю/пойму/понял/поняла/понятно/знаю/помню/могу/умею/получается/получилось/выходит/сходится/вижу/успеваю/шарю/врубаюсь/въезжаю/уверен/уверена/идет/дается/доходит/догоняю/соображу/найду/нахожу/=решается/проходили/изучали/было/тянет/знаешь/знаете/подскажешь/подскажете/поможешь/поможете/сможешь/разберусь/сложно/трудно';

/** Several words that are harmless together. */
export const FILLER_PHRASES: Phrase = [
  FIND,
  `[ничего/ниче/нифига/нихрена] не [очень/совсем/особо] ~${UNABLE} | хз | без понятия/идей | [ничего] не понятно | ничего нет | ${ROOT}/остальное/дальше [я] сам/сама найду/решу/посчитаю/справлюсь | не лень | всетаки нет | уже {:whole} ~раз/раза | что ~за | до конца | на самом деле | в общем | в итоге | на всякий случай | будь другом/добр | будьте добры | на паре | к паре`,
  'или ~нет/не | да или нет | так или нет | если да | если нет | не мог/могли бы | спасибо ~большое | верно или ~неверно | с решением | [полный/подробный] решение ~пожалуйста | ход решения | покажи/распиши/напиши/нужно решение',
  'dont/cant/cannot/not/never/didnt/doesnt [really/even/quite] ~know/get/understand/remember/see/figure/sure/seem/match/work/good | no idea/clue | or ~not/no | if so/not/any | yes or no | real quick | a lot | right now | this/that/quick/lower/easy/hard one | one more | at all | type ~your ~answer | show work | worked/full solution',
  'с минусом/минусами/знаками/дробями/скобками | в знаках | the signs | sign error/errors/mistake | minus sign/signs | with fractions/negatives',
  'задача/задание/пример/упражнение/номер/вариант/вопрос/пункт/билет/страница/стр/параграф/тема/упр/problem/exercise/example/question/task/page/section/chapter/ex/no ~{:whole}',
  '{:whole} ~минут/мин/час/часа/класс/курс/min/mins/minute/hour/hr/hrs/days/am/pm/задание/номер/вариант/задача | {:ordinal} ~класс/курс/час/день/раз/задание/номер/вариант/задача/year/grade/question | полчаса',
  `квадратный/кубический/линейный/алгебраический/приведенный/неполный/симметрический/двучленный/дробно/дробный/linear/monic/reciprocal/palindromic ~уравнение/двучлен/трехчлен/многочлен/сравнение/equation/binomial/congruence/polynomial/cubic/quadratic/quartic`,
  `[дробно] ${RATIONAL} ~дробь/функция/выражение/уравнение/function/expression/equation/fraction | алгебраический ~дробь | algebraic ~fraction/expression`,
  `целое/натуральное/integer/natural/positive ~{:integer} | целый/натуральный/whole/natural ~число/чисел/number ~{:integer} | ${COMPLEX} ~число/чисел/number {:number}`,
  `${POLYNOMIAL}/уравнение/сравнение {:ordinal|whole} ~степень | ${POLYNOMIAL}/equation ~of ~degree {:whole} | {:ordinal} ~степень {:expression} | {:ordinal} ~degree | degree ~{:whole} ~polynomial`,
  `двух/трех/четырех/два/три/three/four ~${POLYNOMIAL}/число/чисел/дробь/number/integer/fraction`,
  `(относительно | по/от/for/in | with respect to | wrt | переменная/неизвестная/variable/unknown | ${FIND} | чему/какой/каков/what/which/все/all/every | значение/value [of]) {:variable} | {:variable} ~равен/равно/be/is/equal | переменная/variable | икс/иксе/иксы`,
  `=это/=и ~сколько | сколько/скока/скок ~это/. | number ~system | true or ~false | не ~раскрывая [скобок/скобки] | without ~expanding | не ~=решая | не ~вычисляя/находя ${ROOT}/их | [the] last/next ~one | в ~скобках | последнее ~на/задание/что | последний ~вопрос/пример | еще ~один/одно/одна | чисто ~из | this ~time | as ~far ~as | little ~brother/sister | эти/этих/все/всех ~два/две/три/двух/трех | all ~three/four | these ~two/three | не ~дружу/успели/успел/успела | со ~скобками | without ~solving | первый/first {:expression} второй/second {:expression} | in terms of | in ~the ~form | step by step | по шагам | по действиям | своими словами | {:ordinal} ~attempt/try/time | первый ~раз`,
  `два/две/три/четыре/пять/шесть/двух/трех/четырех/двум/трем/четырем/оба/two/three/four/five/six [${REAL}/${COMPLEX}/различн*/distinct] ~${ROOT}/solution/решение/узел/точка/point/число/чисел/number/значение/value | {:whole} ~точки/точкам/точек/points/pts | {:whole} ~=чисел/=numbers/=корня/=корней/=roots {:expression} | два/две/три/четыре ~штуки`,
  `кубическое/квадратное ~не ~решается | с параметром/параметрами | its ${COEFFICIENTS} | the ${COEFFICIENTS} are`,
].join(' | ');

/** Filler that here asks for values, which only a solver's own phrase accounts for, or tells that nothing is asked. */
export const NO_FILLER: Phrase = `при/для ~каком/каких | for/at ~which/what/wich | ${WHOSE} | чтобы ~получить/получилось/получился {:expression} | to ~get/obtain {:expression} | makes ~sense | too ~hard/easy | will ~i | already ~have/know | по ~какому | будет/будут/можно [~ли] ~на/в ~экзамен*/билет*/контрольн*/зачет*/кр | be ~on [~the] ~exam/midterm/test/quiz | после/до/среди/after/before/below/under/above/among ~{:number} | up ~to ~{:number} | спасибо/спс ~за | thanks/thx ~for | уже ~решил/решила/сделал/сделала/нашел/нашла/разобрался/разобралась | already ~solved/did/found/done`;

/** Terms that add nothing once a question has been found by its own words. Alone they ask for something. */
export const MILD: Phrase = `${COEFFICIENTS} | =значение/=value | форма/форме | множество/set`;
