page-steps = Решение
page-answer = Ответ
page-verification = Проверка
page-omitted = Остальное слишком длинно для картинки.
page-other-method = Указанный метод для этих данных не подходит, поэтому применяем другой.
page-no-method = При таких данных выбирать метод не приходится.
