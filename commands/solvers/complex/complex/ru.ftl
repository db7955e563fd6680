complex-title = Комплексные числа
complex-topics = формула Муавра, тригонометрическая форма, алгебраическая форма, тригонометрическая форма комплексного числа, действия с комплексными числами
complex-summary = Алгебраическая и тригонометрическая форма
complex-usage = /complex выражение
complex-help = Вычисляет выражение с i и находит его алгебраическую и тригонометрическую форму, модуль, аргумент и сопряжённое число. Степени — по формуле Муавра. Можно писать `cos(pi/5) + i*sin(pi/5)`, `30°`, `conj(1+i)` и `abs(3-4i)`.
complex-method-moivre = По формуле Муавра
complex-method-algebraic = В алгебраической форме
complex-plane = Сопряжённое число ${ $conjugate }$ симметрично $z$ относительно действительной оси.
complex-zero = Число равно нулю. Его модуль равен $0$, а аргумент не определён.
complex-zero-check = Вычисление исходного выражения с 30 знаками после запятой тоже даёт нуль.

## Marking. Formats and refusals are plain text
check-wrong-modulus = Модуль найден неверно.
check-wrong-argument = Аргумент найден неверно.
check-part-modulus = модуль
check-part-argument = аргумент
check-algebraic-form = Верно, но нужно привести число к виду $a + bi$.
check-format-complex = Запишите число в виде a + bi.
check-format-polar = Запишите r(cos(…) + i sin(…)) или модуль и аргумент через запятую; π — это pi.
