check-title = Проверка решения
check-summary = Найти первую неверную строку
check-usage = /check решение, по одному утверждению в строке
check-help = Находит первую неверную строку решения и объясняет, в чём ошибка. Строка, которая начинается с «=», продолжает предыдущую; «f = …» задаёт f. Если первой строкой дать задачу (командой), будет проверен и ответ. Схему Горнера можно набрать по строкам: `2 | 1 2 2 9`.

## Verdicts
check-all-true = Все строки верны.
check-solved = Ответ верный.
check-wrong-line = Ошибка в строке { $line }.
check-follows = Это следствие допущенной выше ошибки, а не новая ошибка.
check-likely-slip = Вероятная причина: { $slip }.
check-no-statements = Не вижу, что проверять: запишите равенства, по одному в строке.
check-no-answer-read = Не вижу здесь ответа.

## Why a line is wrong
check-differ = Левая и правая части не равны.
check-values = Левая часть равна ${ $left }$, а правая ${ $right }$.
check-values-mod = По модулю ${ $modulus }$ левая часть равна ${ $left }$, а правая ${ $right }$.
check-counterexample = При ${ $point }$ левая часть равна ${ $left }$, а правая ${ $right }$.
check-counterexample-mod = При ${ $point }$ левая часть равна ${ $left }$, а правая ${ $right }$ по модулю ${ $modulus }$.
check-constant-term = Не сходится только свободный член.
check-only-term = Не сходится только коэффициент при ${ $term }$.
check-first-term = Первое расхождение — в коэффициенте при ${ $term }$.
check-against-vieta = По формулам Виета получается другое значение.
check-operator-gcd = НОД
check-operator-lcm = НОК
check-relation = Это соотношение не выполняется.
check-not-near = Приближение не совпадает с точным значением в записанных знаках.
check-not-divisor = ${ $of }$ не делится на ${ $value }$.
check-not-multiple = ${ $value }$ не делится на ${ $of }$.
check-not-positive = Для целых чисел берут положительное значение.
check-not-greatest = Это общий делитель, но не наибольший.
check-not-least = Это общее кратное, но не наименьшее.
check-not-root = Это значение не удовлетворяет уравнению.
check-not-root-at = ${ $point }$ не удовлетворяет уравнению.
check-root-gained = У этого уравнения есть корень, которого нет у исходного.
check-root-gained-at = ${ $point }$ удовлетворяет этой строке, но не исходному уравнению.
check-root-lost = Здесь потерян корень предыдущего уравнения.
check-root-lost-at = ${ $point }$ удовлетворяет предыдущему уравнению, а здесь этот корень потерян.
check-no-coefficients = Ни при каких значениях неизвестных коэффициентов это не тождество.
check-coefficients-contradict = Это противоречит записанным выше условиям на неизвестные.
check-table-entry = Первое неверное число в этой строке схемы Горнера — { $place }-е после черты.
check-table-head = Это не коэффициенты данного многочлена.
check-not-from-conditions = Из условий задачи это не следует.

## Why an answer is wrong
check-wrong-answer = Ответ неверный.
check-wrong-quotient = Частное найдено неверно.
check-wrong-remainder = Остаток найден неверно.
check-wrong-modulus = Модуль найден неверно.
check-wrong-argument = Аргумент найден неверно.
check-wrong-discriminant = Дискриминант уравнения найден неверно.
check-wrong-entry = Значение номер { $place } найдено неверно.
check-wrong-list = Эти числа найдены неверно.
check-wrong-count = Число корней другое.
check-wrong-conclusion = Этот вывод неверен.
check-wrong-multiplicity = Кратность найдена неверно.
check-differs-from-given = Это не равно данному выражению.
check-differs-from-given-at = При ${ $point }$ получается ${ $left }$, а данное выражение равно ${ $right }$.
check-remainder-negative = Остаток получается отрицательным, а он должен быть неотрицательным.
check-remainder-large = Остаток получается не меньше модуля делителя.
check-bezout-pair = При таких $u$ и $v$ сумма $uf + vg$ получается не той, что нужна.
check-bezout-single = При таком ${ $name }$ никакой второй коэффициент не даёт нужной суммы $uf + vg$.
check-not-whole = Здесь должно быть целое число.
check-not-polynomial = Здесь должен быть многочлен.
check-misses-point = В точке ${ $x }$ этот многочлен равен ${ $value }$, а не ${ $y }$.
check-degree-too-high = Подходит многочлен меньшей степени.
check-not-a-root = ${ $value }$ — не корень.
check-not-root-value = ${ $value }$ — не корень: при подстановке получается ${ $result }$, а не $0$.
check-root-of-denominator = При ${ $value }$ знаменатель обращается в нуль.
check-root-outside-field = ${ $value }$ — корень, но не из того множества чисел, о котором спрашивают.
check-has-roots = Решения есть.
check-not-solution = ${ $value }$ не удовлетворяет сравнению.
check-not-parameters = При этих значениях условия не выполняются.
check-not-unit = У вычета ${ $value }$ нет обратного.
check-not-zero-divisor = ${ $value }$ — не делитель нуля.
check-root-beyond-lower = Есть действительный корень меньше этой нижней границы.
check-root-beyond-upper = Есть действительный корень больше этой верхней границы.
check-interval-empty = Здесь корня нет.
check-interval-crowded = На этом промежутке больше одного корня.
check-part-answer = ответ
check-part-quotient = частное
check-part-remainder = остаток
check-part-multiplicity = кратность
check-part-gcd = НОД
check-part-lcm = НОК
check-part-u = $u$
check-part-v = $v$
check-part-value = остальные значения
check-part-modulus = модуль
check-part-argument = аргумент
check-part-lower = нижнюю границу
check-part-upper = верхнюю границу

## What is left to do
check-no-answer = Пока всё верно, но окончательного ответа ещё нет.
check-only-premises = Здесь только условие и обозначения: проверять пока нечего.
check-breaks-off = Пока всё верно, но последняя строка не закончена.
check-open-conditions = Пока ошибок нет, но неизвестные ещё не найдены.
check-unproved = Неверных строк нет, но я не смог доказать, что корни не потеряны.
check-complex-roots = Действительные корни найдены все, но не хватает комплексных.
check-missing-part = Пока всё верно. Осталось найти { $part }.
check-roots-missing = Это корни, но не все.
check-solutions-missing = Верно, но найдены не все решения или не все значения.
check-exact-values = Приближения верны, но эти корни можно записать точно.
check-work-out = Верно, но вычисление не доведено до конца.
check-reduce = Верно, но дробь можно сократить.
check-expand = Верно, но нужно раскрыть скобки и привести подобные.
check-one-fraction = Верно, но нужно записать это одной дробью.
check-monic = Верно с точностью до множителя: старший коэффициент должен быть равен $1$.
check-least-residue = Верно, но нужен вычет от $0$ до ${ $last }$.
check-irrational-denominator = Верно, но в знаменателе осталась иррациональность.
check-lower-degree = Верно, но с помощью уравнения степень можно понизить.
check-algebraic-form = Верно, но нужно привести число к виду $a + bi$.
check-not-in-powers = Верно, но это ещё не разложение по степеням $x - c$.
check-not-product = Верно, но это ещё не разложение на множители.
check-not-polynomial-factor = Верно, но множители должны быть многочленами.
check-not-fully-factored = Верно, но разложение можно продолжить.
check-reducible-factor = Верно, но множитель ${ $factor }$ раскладывается дальше.
check-composite-factor = Верно, но число ${ $factor }$ не простое.
check-factor-outside-field = Верно, но коэффициенты множителя ${ $factor }$ не лежат в заданном поле.
check-not-separated = Верно, но множители разной кратности ещё не отделены.
check-not-partial = Верно, но это ещё не сумма простейших дробей.
check-not-simplest = Верно, но дробь ${ $fraction }$ — не простейшая над этим полем.
check-loose-bound = Верно, но даже простейшая оценка даёт более точную границу.
check-units-missing = Пока всё верно. Осталось перечислить все обратимые элементы.
check-field-missing = Пока всё верно. Осталось сказать, является ли кольцо полем.

## How to type an answer: plain text
check-format-div = Запишите частное и остаток: q = …, r = …
check-format-horner = Запишите частное и остаток: q = …, r = …; для корня добавьте «кратность …».
check-format-values = Запишите значения f(0), f(1), … по порядку, через запятую.
check-format-number = Запишите одно целое число.
check-format-gcd = Запишите один многочлен; числовой множитель не важен.
check-format-bezout = Запишите оба коэффициента: u = …, v = …
check-format-taylor = Запишите сумму степеней (x - c) или её коэффициенты через запятую.
check-format-expression = Запишите одно выражение; степени пишите через ^.
check-format-simplify = Запишите многочлен без скобок или одну несократимую дробь (…)/(…).
check-format-value = Запишите точное значение.
check-format-residue = Запишите наименьший неотрицательный вычет.
check-format-polynomial = Запишите многочлен; степени пишите через ^.
check-format-monic = Запишите многочлен без скобок, со старшим коэффициентом 1.
check-format-rationalize = Запишите выражение без корней в знаменателе; корни пишите как sqrt(…) или cbrt(…).
check-format-lower-degree = Запишите многочлен от данной буквы, степень которого меньше степени уравнения.
check-format-factor = Запишите произведение неприводимых множителей: (…)(…)^…
check-format-primes = Запишите произведение простых чисел, со знаками * и ^.
check-format-squarefree = Запишите произведение, возведя каждый множитель в его кратность: (…)(…)^…
check-format-partfrac = Запишите сумму простейших дробей: …/(…) + …/(…)
check-format-vieta = Запишите через запятую сумму корней, сумму их попарных произведений и так далее.
check-format-complex = Запишите число в виде a + bi.
check-format-polar = Запишите r(cos(…) + i sin(…)) или модуль и аргумент через запятую; π — это pi.
check-format-roots = Запишите все корни через «;» или «корней нет». Можно писать ±, i и sqrt(…).
check-format-nthroot = Запишите все корни через «;». Можно писать ±, i, sqrt(…), cos и sin.
check-format-yes-no = Ответьте «да» или «нет».
check-format-congruence = Запишите все вычеты через «;», или x = … mod …, или «решений нет».
check-format-residues = Перечислите обратимые элементы, а в новой строке напишите «поле» или «не поле».
check-format-bounds = Запишите границы в виде … < x < …
check-format-sturm = Запишите число различных действительных корней или промежуток (…; …) для каждого.
check-format-params = Запишите каждое решение в своей строке: a = …, b = …; или «решений нет».

## Slips: short labels, also for a teacher's chart
slip-sign = Ошибка в знаке
slip-arithmetic = Ошибка в счёте
slip-lost-term = Потеряно слагаемое
slip-constant-factor = Числовой множитель
slip-power-of-sum = Почленная степень суммы
slip-square-of-i = i² принято за 1
slip-skipped-zero = Пропущен нулевой коэффициент
slip-horner-sign = Взято −c вместо c
slip-remainder-degree = Слишком высокая степень остатка
slip-remainder-range = Остаток вне допустимых границ
slip-swapped = Перепутаны части ответа
slip-not-greatest = Делитель не наибольший
slip-not-least = Кратное не наименьшее
slip-multiplicity = Потеряна кратность
slip-lost-root = Потерян корень
slip-extra-root = Посторонний корень
slip-quadrant = Не та четверть
slip-fraction-form = Неверный вид разложения

## Refusals: plain text
error-check-unreadable = Не удалось проверить строку { $line }. { $cause }
error-check-nothing = { $cause }
error-check-no-working = Запишите решение под задачей, с новой строки.
error-check-no-closed-form = Значения параметров в этой задаче не выражаются в радикалах, поэтому точно проверить ответ я не могу.
error-check-lines = В решении больше { $limit } строк.
error-check-modulus = Чтобы сравнить решения, пришлось бы перебрать больше { $limit } вычетов.
error-check-undefined = Неизвестно, что такое { $name }. Сначала задайте: { $name } = …
error-check-table-row = Не вижу, к какому многочлену относится эта строка схемы Горнера. Запишите над ней его коэффициенты, включая нулевые.
error-check-label = Непонятно, что означает «{ $words }».
error-check-loose-value = Здесь есть значение, но непонятно, к чему оно относится.
error-check-too-many-values = Здесь больше значений, чем должно быть в ответе.
error-check-name-values = Укажите, какой букве отвечает каждое значение.
error-check-complex-order = Сравнивать можно только действительные числа.
error-check-not-symmetric = Это выражение от корней не симметрическое, и формулы Виета его не определяют.
