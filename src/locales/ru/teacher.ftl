# Plain text for messages. `Backticks` mark what a tap copies.
newcourse-summary = Создать курс
newcourse-usage = /newcourse название
newcourse-help = Создаёт курс и даёт ссылку для записи: `/newcourse Алгебра, 1 курс`. Если администратор отправит команду в группе, задачи будут появляться и там.
newcourse-ask = Как назвать курс?
newcourse-made = Курс «{ $course }» создан. Ссылка для записи студентов:
newcourse-next =
    Теперь включите задачу дня (время, часовой пояс, темы):
    `/daily 09:00 Europe/Moscow div gcd`
    Или задайте задачу прямо сейчас: /assign
    Результаты: /grades и /stats
newcourse-next-in-group =
    Задачи будут появляться и здесь. Включить задачу дня (время, часовой пояс, темы):
    `/daily 09:00 Europe/Moscow div gcd`
    Настройки, итоги и ведомость — в личном чате со мной: отправьте там /course.

daily-summary = Расписание задачи дня
daily-usage = /daily 09:00 Europe/Moscow [тема …] | off
daily-help = Каждый день в указанное время присылает каждому студенту свой вариант: `/daily 09:00 Europe/Moscow div gcd`. Темы — это названия команд, они чередуются. Пояс можно задать городом или сдвигом: `Омск`, `МСК+2`, `UTC+3`. Выключить: `/daily off`.
daily-is-off = Задача дня выключена.
daily-next = Следующая задача дня: { $when }.
daily-how-to-start = Чтобы включить задачу дня, укажите время, часовой пояс и темы: `/daily 09:00 Europe/Moscow div gcd`
daily-how-to-change = Дни недели, уровень и срок настраиваются в /course. Выключить: `/daily off`

assign-summary = Задать задачу прямо сейчас
assign-usage = /assign [задача | тема]
assign-help = `/assign /div x^3-1; x-1` отправляет всем эту задачу, `/assign gcd` — каждому свой вариант. Без аргумента показывает задачи на выбор. После темы можно указать уровень: `/assign gcd 2`.
assign-sent = { $count ->
    [0] На курс пока никто не записан. Задачу получат все, кто запишется до срока:
    [one] Отправляю { $count } студенту.
   *[other] Отправляю { $count } студентам.
}
assign-option = Задача { $number }
assign-choose = Задайте всем одну из этих задач или каждому свой похожий вариант. Своя задача: `/assign /div x^3-1; x-1`
assign-send = Задать { $number }
assign-variants = Каждому свой вариант
assign-others = ↻ Показать другие

bank-summary = Загрузить свои задачи
bank-usage = /bank или просто файл
bank-help =
    Пришлите файл CSV, xlsx или текстовый: в каждой строке задача, например `/div x^3-1; x-1`, и рядом, если нужно, дата: `21.12.2026`. Тогда задача дня будет браться из этого банка, одна на всех.
bank-count = Задач в банке: { $count }.
bank-added = Добавлено задач в банк: { $count }.
bank-bad-rows = Не принято строк: { $count }.
bank-order = Они будут приходить как задачи дня: с датой — в свой день, остальные по порядку. Посмотреть: /bank.
bank-not-a-bank = Каким должен быть файл, сказано в /bank. Если это таблица точек, ответьте на него командой /interp.
bank-refused-past = Эта дата уже прошла.
bank-refused-repeated = Эта задача уже есть в банке.
bank-refused-long = В задаче для курса может быть не больше { $length } символов.
bank-refused-full = Банк заполнен: в нём помещается { $size } задач.
bank-empty = Очистить банк
bank-ask-empty = Удалить все задачи из банка курса «{ $course }»? Уже заданные останутся.

grades-summary = Ведомость для Excel
grades-usage = /grades [курс]
grades-help = Присылает файл CSV: строка на каждого студента, столбец на каждую задачу.
grades-caption = Ведомость курса «{ $course }». Задача стоит { $full } баллов; неверная попытка снимает { $wrongAttempt }, подсказка — { $hint }, но за решённую задачу остаётся не меньше { $least }. Пустая клетка: задача ещё открыта или студенту не выдавалась.
grades-problem = № { $number } { $topic } { $date }
grades-column-name = Студент
grades-column-username = Telegram
grades-column-total = Сумма
grades-column-possible = Максимум
grades-column-percent = Процент
grades-column-solved = Решено
grades-column-note = Примечание
student-left = выход из курса
student-removed = исключение из курса
student-blocked = бот заблокирован

stats-summary = Успеваемость курса
stats-usage = /stats [курс]
stats-help = Рисует результаты по темам, начиная с самой слабой, и самые частые ошибки.
stats-title = Успеваемость
stats-none = Результатов пока нет. Задайте задачу командой /assign или включите задачу дня: /daily.
stats-topics = Средний балл и число решённых задач, от слабых тем
stats-topic = { $percent } ({ $solved } из { $given })
stats-slips = Частые ошибки, по числу неверных ответов
stats-mean = Средний балл: { $percent }.
stats-other-topics = Более сильные темы: { $topics }.

summary-figures =
    Срок истёк. Решили: { $solved } из { $given }.
    С первой попытки и без подсказок: { $clean }.
    Средний балл: { $percent }.
summary-slips = Частые ошибки: { $slips }.
summary-failed = Пробовали, но не решили ({ $count }): { $names }
summary-silent = Не ответили ({ $count }): { $names }
summary-more = Все результаты: /grades и /stats

course-summary = Настройки и выбор курса
course-usage = /course
course-help = Показывает текущий курс: настройки, студентов, преподавателей и кнопки других ваших курсов. В группе даёт ссылку для записи или позволяет привязать к ней курс.
course-none = У вас пока нет курсов. Студенты записываются по ссылке преподавателя. Создать свой курс: `/newcourse Алгебра`
course-settings = ⚙️ Настройки
course-counts = Студентов: { $students }. Задано задач: { $problems }.
course-link = Ссылка для записи студентов:
course-topics-line = Темы: { $topics }.
course-rules =
    Дни: { $days }.
    Уровень: { $level } из 3. Попыток: { $attempts }.
    Время на ответ: { $time }.
    Задач в банке (/bank): { $banked }.
course-has-group = Задачи появляются и в группе курса.
course-no-group = Группа не привязана. Чтобы привязать, добавьте меня в неё и отправьте там /course.
course-commands = Задать задачу сейчас: /assign. Результаты: /grades и /stats
course-in-group = Задачи этого курса появляются здесь. Настройки — в личном чате преподавателя со мной.
course-is-closed = Курс закрыт. Команды /grades и /stats по-прежнему работают.
course-hours = { $hours } ч
course-days = { $days ->
    [few] { $days } дня
   *[other] { $days } дней
}
course-back = ◀ Назад
course-saved = Сохранено. Действует для новых задач.
course-to-topics = Темы
course-to-level = Уровень
course-to-weekdays = Дни недели
course-to-hours = Срок
course-to-attempts = Попытки
course-to-students = Студенты
course-to-teachers = Преподаватели
course-to-link = Новая ссылка
course-to-close = Закрыть курс
course-about-topics = Отметьте темы задачи дня. Они чередуются в том порядке, в каком вы их отметили.
course-about-level = Насколько трудными должны быть задачи? Уровень 1 — первое упражнение по теме, уровень 3 — для контрольной.
course-about-weekdays = Отметьте дни, в которые приходит задача дня.
course-about-hours = Сколько времени даётся на ответ?
course-about-attempts = Сколько попыток даётся студенту?
course-about-teachers = Преподаватели меняют настройки, задают задачи и видят ведомость. Первый в списке может исключать остальных.
course-about-link = Сделать новую ссылку для записи? Старая перестанет действовать. Кто уже записался, останется на курсе.
course-about-close = Закрыть курс? Задачи, включая открытые, прекратятся, студенты получат сообщение. Ведомость останется у вас. Отменить это нельзя.
course-about-students = Студенты и их баллы. Нажмите на имя, чтобы исключить.
course-no-students = Пока никто не записался.
course-ask-remove = { $name }: исключить из курса? Результаты останутся в ведомости, а вернуться по ссылке будет нельзя.
course-remove = Исключить: { $name }
course-restore = ↩ Вернуть: { $name }
course-relink = Да, сделать новую
course-relinked = Старая ссылка больше не действует. Новая — ниже.
course-close = Да, закрыть
course-invite = Пригласить преподавателя
course-teacher-link = Отправьте эту ссылку только коллеге. Она действует один раз:
course-step-down = Больше не вести этот курс
course-stepped-down = Вы больше не ведёте этот курс.
course-bind = Привязать «{ $course }»
course-unbind = Отвязать группу

news-group-lost = Я больше не могу писать в группу курса «{ $course }». Студенты по-прежнему получают задачи в личном чате. Чтобы снова привязать группу, добавьте меня в неё и отправьте там /course.

denied-not-teacher = Это может только преподаватель курса.
denied-teaches-nothing = Это команда для преподавателей, а вы не ведёте ни одного курса. Создать курс: `/newcourse Алгебра`
denied-not-listed = В этом боте курсы создают только преподаватели из списка. Попросите владельца бота добавить ваш id: `{ $id }`
denied-not-admin = Привязать курс к группе может только её администратор.
denied-no-course-here = К этой группе не привязан курс. Администратор может создать его здесь: `/newcourse Алгебра`
denied-closed = Курс «{ $course }» закрыт. Выберите другой в /course или создайте новый: /newcourse.
denied-long-name = Слишком длинное название: символов должно быть не больше { $limit }.
denied-too-many-courses = Одновременно можно вести не больше { $limit } курсов. Сначала закройте один из них в /course.
denied-too-many-teachers = Преподавателей на курсе может быть не больше { $limit }.
denied-too-many-open = На курсе уже открыто задач: { $limit }. Дождитесь, пока истечёт срок одной из них.
denied-not-head = Исключать преподавателей может только первый из них.
denied-last-teacher = Курсу нужен преподаватель. Сначала пригласите другого или закройте курс.
denied-last-topic = Оставьте хотя бы одну тему.
denied-last-weekday = Оставьте хотя бы один день. Выключить задачу дня: /daily off.
denied-bad-time = Нужно время суток, от 00:00 до 23:59: `/daily 09:00 Europe/Moscow div gcd`
denied-bad-zone = «{ $word }» — не часовой пояс и не тема. Пояс пишется так: `Europe/Moscow`, `МСК+2` или `UTC+3`; темы — это названия команд, например `div` и `gcd`.
denied-bad-problem = Запишите задачу как команду, `/assign /div x^3-1; x-1`, или назовите одну тему: `/assign gcd`
denied-long-problem = В задаче для курса может быть не больше { $limit } символов.
denied-previews-in-private = Чтобы выбрать из готовых задач, отправьте /assign мне в личный чат. Здесь можно назвать тему: `/assign gcd`
