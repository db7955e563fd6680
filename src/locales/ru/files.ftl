# Plain text: no formulas between dollar signs here.
file-row = Строка { $row }
file-sheet-row = Лист «{ $sheet }», строка { $row }
file-more-rows = …и ещё { $count }.

## The whole file
error-file-size = Файл больше { $limit } МБ, а это мой предел. Оставьте в нём только таблицу или сохраните её как CSV.
error-file-unpacked = В распакованном виде книга больше { $limit } МБ, а это мой предел. Скопируйте таблицу в новую книгу или сохраните как CSV.
error-file-rows = В файле больше { $limit } строк или { $cells } ячеек, а это мой предел. Разбейте его на части.
error-file-lines = Файл продолжается после строки { $limit }, а это мой предел. Скопируйте таблицу в новый файл.
error-file-row-length = Строка { $row } длиннее { $limit } символов, а это мой предел. Сократите или удалите её.
error-file-columns = Таблица продолжается после столбца { $limit }, а это мой предел. Скопируйте её в новый файл.
error-file-empty = Файл пуст. Проверьте, сохранён ли он, и пришлите ещё раз.
error-file-broken = Файл повреждён и не открывается. Сохраните его заново как xlsx или CSV.
error-file-old-excel = Это файл старого Excel (xls) или книга с паролем. Сохраните её как xlsx или CSV, без пароля.
error-file-pdf = Я не читаю PDF. Пришлите таблицу в виде xlsx, CSV или простого текста.
error-file-picture = Я не читаю картинки. Пришлите таблицу в виде xlsx, CSV или простого текста.
error-file-other-office = Такие документы и архивы я не читаю. Сохраните таблицу как xlsx, CSV или простой текст.
error-file-unknown = Этот файл я прочитать не могу. Сохраните таблицу как xlsx, CSV или текст в UTF-8.

## Cells
error-date-unreadable = Не могу прочитать «{ $date }» как дату. Пишите 21.12.2026 или 2026-12-21.
error-date-impossible = В дате «{ $date }» ошибка. Пишите день.месяц.год, например 21.12.2026.
error-date-ambiguous = Дату «{ $date }» можно понять двояко. Напишите { $first } или { $second } (день.месяц.год).

## A table of points
error-points-columns = Столбцов с числами больше двух. Поставьте заголовки «x» и «y» только над двумя нужными.
error-points-direction = Непонятно, как записаны точки: по строкам или по столбцам. Подпишите их «x» и «y».
error-points-rows = Строк с числами больше двух. Оставьте строку x и строку y.
error-points-not-number = «{ $cell }» — не число.
error-points-date = «{ $cell }» — это дата: Excel превращает в даты числа вроде 1/2 и 1.5. Задайте ячейке текстовый формат и наберите число заново.
error-points-two-ways = «{ $cell }» можно понять двояко. Напишите { $first } или { $second }.
