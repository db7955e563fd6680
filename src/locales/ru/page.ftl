page-steps = Решение
page-answer = Ответ
page-verification = Проверка
page-omitted = Остальное слишком длинно для картинки.
