# Plain text: no formulas between dollar signs here.
error-example = Например:
error-internal = У меня произошёл сбой, и за ответ я не ручаюсь. Попробуйте записать задачу иначе.
error-unknown-command = Команды /{ $name } у меня нет. Может быть, /{ $nearest }?
error-no-command = Начните с команды, например /div или /roots.
error-batch-line = Каждая строка должна быть объектом JSON с задачей в поле "text".

## Syntax
error-unknown-word = Не знаю слова «{ $word }». Если это произведение букв, поставьте между ними *.
error-unexpected-symbol = Не могу прочитать здесь знак «{ $symbol }».
error-operand-expected = После «{ $after }» должно стоять число, буква или скобка.
error-operator-expected = Здесь пропущен знак действия, например + или *. Аргументы разделяются знаком «;».
error-unclosed-bracket = Скобка «{ $bracket }» не закрыта.
error-unopened-bracket = У этой скобки нет открывающей.
error-side-missing = С одной стороны от знака «=» ничего нет.
error-two-equals = В уравнении должен быть один знак «=».
error-not-equation = Этой команде нужно выражение, а не уравнение.
error-no-arguments = Нет условия: запишите его после команды.
error-too-few-arguments = Этой команде нужно { $expected } { $expected ->
        [few] аргумента
       *[many] аргументов
    } через «;», а я вижу { $got }.
error-too-many-arguments = Эта команда принимает { $expected ->
        [1] один аргумент
       *[other] не больше { $expected } аргументов
    }, а здесь начинается ещё один.
error-unknown-field = Не знаю такого поля. Напишите «над Q», «над R», «над C» или «mod 5».
error-two-fields = Указаны два разных поля. Оставьте одно.
error-two-methods = Указаны два метода. Оставьте один.
error-modulus-expected = После «mod» должно стоять число.
error-no-modulus = Эта команда не работает по модулю.
error-unknown-method = Не знаю такого метода. Здесь есть: { $methods }.
error-no-methods = У этой команды только один метод, указывать его не нужно.

## Two readings
error-two-readings = Это можно прочитать как { $first } или как { $second }. Пришлите нужную запись.
error-main-variable = Неясно, какая из букв { $letters } — переменная. Обозначьте её через x, тогда остальные будут параметрами.

## No answer
error-division-by-zero = Делить на нуль нельзя.
error-division-by-zero-mod = Делить на нуль нельзя, а по модулю { $modulus } этот делитель равен нулю.
error-zero-to-zero = Выражение 0^0 не определено.
error-zero-polynomial = Многочлен нулевой, а для нулевого многочлена эта задача не имеет ответа.
error-constant-polynomial = Это константа, а нужен многочлен степени не ниже первой.
error-modulus-not-prime = Число { $modulus } не простое, поэтому вычеты по модулю { $modulus } не образуют поля и делить их нельзя. Возьмите простой модуль.
error-modulus-not-positive = Модуль должен быть натуральным числом.
error-irrational-mod = При вычислениях по модулю в коэффициентах не может быть радикалов и мнимой единицы.
error-parameter = Этой команде нужны числовые коэффициенты, а кроме { $variable } здесь есть буква { $letter }.
error-not-polynomial = Это не многочлен: { $variable } стоит в знаменателе.
error-not-number = Здесь нужно число, а не выражение от { $letter }.
error-not-integer = Здесь нужно целое число.
error-exponent = Показатель степени должен быть рациональным числом.
error-letter-under-root = Это не многочлен: { $letter } стоит под корнем или в дробной степени.
error-odd-root = В коэффициентах эта команда допускает квадратные корни, но не такой корень.
error-function = «{ $name }» здесь использовать нельзя: я работаю с многочленами, коэффициенты которых составлены из рациональных чисел, радикалов и i.

## Limits
error-length = Сообщение длиннее { $limit } знаков.
error-nesting = Глубина вложенности скобок и степеней больше { $limit }.
error-degree = Степень получится выше { $limit }, а это мой предел.
error-digits = В числах получится больше { $limit } цифр, а это мой предел.
error-volume = После раскрытия скобок выражение получится слишком длинным.
error-radicals = Здесь нужно больше { $limit } независимых квадратных корней, а это мой предел.
error-numeric-degree = Приближённые корни я нахожу до степени { $limit }, а здесь степень выше.
error-precision = Мне не удаётся достичь точности, которая здесь нужна.
error-odd-roots = Здесь слишком много разных корней третьей и высших степеней или слишком большие числа под ними.
error-arguments = Аргументов больше { $limit }.
error-time = На эту задачу нужно больше { $limit } секунд, а это мой предел. Попробуйте задачу поменьше.
error-memory = На эту задачу у меня не хватает памяти. Попробуйте задачу поменьше.
