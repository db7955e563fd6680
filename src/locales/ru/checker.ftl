## Verdicts
check-all-true = Все строки верны.
check-solved = Ответ верный.
check-answer-alone = Сам ответ при этом верный.
check-wrong-working = Но в строке { $line } решения есть ошибка.
check-unchecked =
    { $count ->
        [1] Строка { $lines } не проверена.
       *[other] Строки { $lines } не проверены.
    }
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
check-division-row = В этой строке деления уголком ошибка.
check-period = По модулю ${ $modulus }$ каждая часть выражения $A$ повторяется с периодом ${ $length }$, поэтому достаточно перебрать значения ${ $letter }$ до ${ $last }$.
check-period-later = Начиная с ${ $letter } = { $start }$ каждая часть выражения $A$ повторяется по модулю ${ $modulus }$ с периодом ${ $length }$, поэтому достаточно перебрать значения ${ $letter }$ до ${ $last }$.
check-period-tried = Перебор показывает, что остаток всегда равен $0$.
check-period-pairs = По модулю ${ $modulus }$ значение $A$ зависит только от остатков переменных. Переберём все их пары.
check-period-sets = По модулю ${ $modulus }$ остатки $A$ периодичны по каждой переменной. Перебор всего периода показывает, что остаток всегда равен $0$.
check-period-split = Множители в разложении ${ $product }$ взаимно просты, поэтому достаточно проверить делимость на каждый из них.
check-period-example = Например, при ${ $point }$ получаем ${ $value }$.
check-not-for-every-n = При ${ $point }$ остаток от деления на ${ $modulus }$ равен ${ $remainder }$, а не $0$.
check-not-from-conditions = Из условий задачи это не следует.

## Why an answer is wrong
check-wrong-answer = Ответ неверный.
check-wrong-discriminant = Дискриминант уравнения найден неверно.
check-wrong-entry = Значение номер { $place } найдено неверно.
check-wrong-conclusion = Этот вывод неверен.
check-opposite-answers = Здесь два противоположных ответа.
check-wrong-multiplicity = Кратность найдена неверно.
check-differs-from-given = Это не равно данному выражению.
check-differs-from-given-at = При ${ $point }$ получается ${ $left }$, а данное выражение равно ${ $right }$.
check-degree-too-high = Подходит многочлен меньшей степени.
check-not-a-root = ${ $value }$ — не корень.
check-not-root-value = ${ $value }$ — не корень: при подстановке получается ${ $result }$, а не $0$.
check-root-of-denominator = При ${ $value }$ знаменатель обращается в нуль.
check-root-outside-field = ${ $value }$ — корень, но не из того множества чисел, о котором спрашивают.
check-has-roots = Решения есть.
check-part-answer = ответ
check-part-value = остальные значения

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
check-write-out = Верно, но запишите само значение, без обозначений и функций.
check-whole-residues = Верно, но вычеты нужно записать целыми числами, без дробей и обратных.
check-reduce = Верно, но дробь можно сократить.
check-expand = Верно, но нужно раскрыть скобки и привести подобные.
check-monic = Верно с точностью до множителя: старший коэффициент должен быть равен $1$.

## How to type an answer: plain text
check-format-value = Запишите точное значение.
check-format-monic = Запишите многочлен без скобок, со старшим коэффициентом 1.
check-format-roots = Запишите все корни через «;» или «корней нет». Можно писать ±, i и sqrt(…).
check-format-yes-no = Ответьте «да» или «нет».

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
error-check-lines = В решении больше { $limit } строк.
error-check-modulus = Чтобы сравнить решения, пришлось бы перебрать больше { $limit } вычетов.
error-check-undefined = Неизвестно, что такое { $name }. Сначала задайте: { $name } = …
error-check-table-row = Не вижу, к какому многочлену относится эта строка схемы Горнера. Запишите над ней его коэффициенты, включая нулевые.
error-check-role = Тождеством это не является, и неясно, ошибка это, условие или уравнение.
error-check-sentence = Неясно, что в этих словах утверждается о значении.
error-check-conclusion = По строкам выше подтвердить этот вывод не удаётся.
error-check-denied = Неясно, отвергается ли здесь часть ответа.
error-check-rests = Эта строка опирается на непроверенную.
error-check-replaced = Неясно, промежуточное это значение или ещё один ответ.
error-check-roots = Неясно, нужны ли здесь все корни.
error-check-every-n = Неясно, при каких значениях букв это утверждается, или проверить все значения не удаётся.
error-check-brackets = Не пропущены ли скобки? Имелось в виду «{ $meant }»?
error-check-dash = Это тире или минус: «{ $first }» или «{ $second }»?
error-check-loose-value = Здесь есть значение, но непонятно, к чему оно относится.
error-check-too-many-values = Здесь больше значений, чем должно быть в ответе.
error-check-complex-order = Сравнивать можно только действительные числа.
error-check-not-symmetric = Это выражение от корней не симметрическое, и формулы Виета его не определяют.
