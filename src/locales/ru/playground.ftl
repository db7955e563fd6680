playground-title = Песочница polybot
playground-tagline = Настоящий бот в игрушечном Telegram. В интернет ничего не уходит.
playground-people = Писать от имени
playground-chats = Чаты
playground-open-list = Участники и чаты
playground-close = Закрыть
playground-unread = не прочитано
playground-offline = Соединение… Песочница ещё запущена?

playground-chat-bot = polybot
playground-chat-general = Общий чат
playground-chat-homework = Задания
playground-chat-quiz = Задача дня
playground-about-bot = бот
playground-about-group = В этой группе состоят все. Отправьте команду, например /gcd 84; 60, а потом ответьте от имени другого участника.
playground-no-messages = Сообщений пока нет
playground-messages = Сообщения
playground-you = Вы

playground-clock = Часы бота
playground-clock-about = Переведите их, чтобы дождаться задачи дня или срока сдачи.
playground-clock-hour = +1 час
playground-clock-day = +1 день

playground-picture = Картинка
playground-enlarge = Увеличить картинку
playground-zoom = Масштаб
playground-save = Сохранить
playground-spoiler = Показать скрытое
playground-copy = Скопировать
playground-copied = Скопировано
playground-not-copied = Браузер не дал скопировать. Выделите текст и скопируйте его сами.
playground-reaction = Реакция бота
playground-edited = изменено
playground-via = через
playground-kilobytes = КБ
playground-unheard = Бот этого не получил: в группе он видит только команды и ответы ему.
playground-share = Отправить ссылку в группу
playground-ok = ОК

playground-reply = Ответить
playground-edit = Изменить
playground-editing = Редактирование
playground-cancel = Отмена
playground-message = Сообщение
playground-caption = Подпись
playground-send = Отправить
playground-attach = Прикрепить файл
playground-file = Файл
playground-commands = Команды
playground-suggestions = Подсказки
playground-no-results = Ничего не нашлось. Попробуйте команду, например нод 84; 60

playground-file-too-big = Бот не может открыть файл больше 20 МБ.
playground-too-long = Слишком длинно: в сообщении Telegram до 4096 знаков, в подписи — до 1024.
playground-unanswered = Бот не ответил. Попробуйте ещё раз.
playground-failed = Не получилось. Попробуйте ещё раз.
