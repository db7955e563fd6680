# Plain text: no formulas between dollar signs here.
file-row = Строка { $row }
file-sheet-row = Лист «{ $sheet }», строка { $row }
file-more-rows = …и ещё { $count }.
file-passed-over = { $place } пропущена как заголовок или примечание: «{ $text }».
file-unused-columns = Эти столбцы не используются: { $names }.
file-needs-command = Чтобы построить многочлен по точкам из этого файла, ответьте на него командой /interp. Остальные задачи наберите текстом: см. /help.

## The whole file
error-file-size = Файл больше { $limit } МБ, а это мой предел. Оставьте в нём только таблицу или сохраните её как CSV.
error-file-unpacked = В распакованном виде книга больше { $limit } МБ, а это мой предел. Скопируйте таблицу в новую книгу или сохраните как CSV.
error-file-rows = В файле больше { $limit } строк, а это мой предел. Разбейте его на части.
error-file-lines = Файл продолжается после строки { $limit }, а это мой предел. Скопируйте таблицу в новый файл.
error-file-columns = Таблица продолжается после столбца { $limit }, а это мой предел. Скопируйте её в новый файл.
error-file-empty = Файл пуст. Проверьте, сохранён ли он, и пришлите ещё раз.
error-file-broken = Файл повреждён и не открывается. Сохраните его заново как xlsx или CSV.
error-file-old-excel = Это файл старого Excel (xls) или книга с паролем. Сохраните её как xlsx или CSV, без пароля.
error-file-pdf = Я не читаю PDF. Пришлите таблицу в виде xlsx, CSV или простого текста.
error-file-picture = Я не читаю картинки. Пришлите таблицу в виде xlsx, CSV или простого текста.
error-file-other-office = Такие документы и архивы я не читаю. Сохраните таблицу как xlsx, CSV или простой текст.
error-file-unknown = Этот файл я прочитать не могу. Сохраните таблицу как xlsx, CSV или текст в UTF-8.

## Cells
error-cell-error = В ячейке ошибка { $cell }. Исправьте формулу или задайте ячейке текстовый формат и наберите её заново.
error-date-unreadable = Не могу прочитать «{ $date }» как дату. Пишите 21.12.2026 или 2026-12-21.
error-date-impossible = В дате «{ $date }» ошибка. Пишите день.месяц.год, например 21.12.2026.
error-date-ambiguous = Дату «{ $date }» можно понять двояко. Напишите { $first } или { $second } (день.месяц.год).

## A bank of problems
error-bank-no-problem = В этой строке нет задачи.
error-bank-not-problem = /check нельзя выдать как задачу. Напишите саму задачу, например /div x^3-1; x-1.
error-bank-topic = Я не знаю темы «{ $topic }». Укажите команду из /help, например div или нод.
error-bank-extra-cell = Непонятно, к чему относится ячейка «{ $cell }». Запишите задачу целиком в одной ячейке, а столбцы озаглавьте «Задача» и «Дата».
error-bank-two-dates = В этой строке две даты. Оставьте одну.
bank-row-untried = До этой строки я не успел дойти. Пришлите её в другом файле.

## A table of points
file-points-bad = Не получается взять точки из этого файла. Исправьте его и пришлите ещё раз.
error-points-none = Я не вижу в файле точек. Запишите x и y в два столбца или в две строки.
error-points-columns = Столбцов с числами больше двух. Озаглавьте два нужных «x» и «y».
error-points-sheets = Точки есть на нескольких листах: { $names }. Оставьте один.
error-points-no-x = Нет значения x.
error-points-no-y = Нет значения y.
error-points-extra = У точки две координаты, а «{ $cell }» — уже третья.
error-points-not-number = «{ $cell }» — не число.
error-points-date = «{ $cell }» — это дата: Excel превращает в даты числа вроде 1/2 и 1.5. Задайте ячейке текстовый формат и наберите число заново.
error-points-grouped = «{ $cell }» можно понять двояко. Напишите { $whole } или { $decimal }.
file-in-column = Столбец { $column }. { $cause }
