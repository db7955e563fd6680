congruence-title = Сравнение
congruence-topics = сравнения по модулю, линейные сравнения, сравнения первой степени, решение сравнений, системы сравнений, китайская теорема об остатках
congruence-summary = Решить сравнение или систему
congruence-usage = /congruence ax = b mod m
congruence-help = Находит все вычеты, удовлетворяющие сравнению: для первой степени — по алгоритму Евклида, для высших степеней — перебором. Модуль может быть составным. В системе пишите каждое сравнение со своим модулем; модули могут иметь общие делители.
congruence-method-substitution = Последовательная подстановка
congruence-method-crt = Китайская теорема об остатках
congruence-tidy = Оставляем неизвестное слева, число справа и заменяем коэффициенты их остатками:
congruence-never = Левая часть всегда сравнима с нулём, а правая — нет, поэтому решений нет.
congruence-always = Обе части всегда сравнимы с нулём, поэтому подходит любой вычет.
congruence-indivisible = Так как ${ $gcd }$, левая часть и модуль делятся на ${ $d }$. Но ${ $b }$ на ${ $d }$ не делится, поэтому решений нет.
congruence-coprime = Так как ${ $gcd }$, решение единственно.
congruence-divide = Так как ${ $gcd }$ делит ${ $b }$, число решений равно ${ $d }$. Делим обе части и модуль на ${ $d }$:
congruence-multiply = Умножаем обе части на обратный элемент:
congruence-lift = Возвращаемся к модулю ${ $m }$:
congruence-one-side = Переносим всё в левую часть и заменяем коэффициенты их остатками:
congruence-try = Перебираем все вычеты. Решения — те из них, которые дают нуль.
congruence-try-many = Перебираем по схеме Горнера все вычеты по модулю ${ $m }$ и оставляем те, которые дают нуль. Таблица слишком длинна, её не выписываем.
congruence-none = Решений нет.
congruence-count = Число решений: ${ $count }$
congruence-check-all = Подстановка подтверждает каждое решение.
congruence-check-none = Ни при одном вычете левая и правая части не дают одинаковых остатков.
error-no-unknown = Здесь нет неизвестного. Остаток найдёт команда /mod, а сравнение проверит /check.
error-coefficients-not-whole = Коэффициенты сравнения должны быть целыми числами.
error-solutions = Решений больше { $limit }: слишком много, чтобы их перечислить.
error-congruence-trials = Сравнения высших степеней я решаю перебором вычетов, а здесь он слишком долог. Для простого модуля есть команда /roots.

## Systems
congruence-system-problem = Решить систему сравнений:
congruence-system-alone = Решаем отдельно { $number }-е сравнение:
congruence-system-always = Это верно при любом ${ $x }$.
congruence-system-divide = Так как ${ $gcd }$ и правая часть делится на ${ $d }$, сокращаем на ${ $d }$ обе части и модуль:
congruence-system-multiply = Так как ${ $unit }$, умножаем обе части на ${ $inverse }$:
congruence-system-found = Его решения:
congruence-system-unsolvable = У { $number }-го сравнения нет решений, поэтому их нет и у системы.
congruence-system-reduced = Система принимает вид:
congruence-system-first = Из первого сравнения ${ $family }$, где ${ $t }$ — целое. Подставляем во второе:
congruence-system-next = Подставляем ${ $family }$ в { $number }-е сравнение:
congruence-system-back = Значит, ${ $value }$, откуда
congruence-system-pairs = Учитываем { $number }-е сравнение. Для каждой пары остатков по модулям ${ $first }$ и ${ $second }$ ищем вычет по модулю ${ $lcm }$, который даёт оба остатка:
congruence-system-no-pair = Такого вычета нет ни для одной пары.
congruence-system-long = Подставляем решение каждого сравнения в следующее. Выкладки слишком длинны, их не выписываем.
congruence-system-lift = Перечисляем решения по модулю ${ $m }$ — наименьшему общему кратному исходных модулей:
congruence-crt = Модули попарно взаимно просты, поэтому по китайской теореме об остатках решение единственно по модулю их произведения:
congruence-crt-table = Для каждого сравнения ${ $x } \equiv a_i$ по модулю $m_i$ находим число $M_i = M / m_i$, его остаток $r_i$ от деления на $m_i$ и обратный к остатку вычет $M_i'$:
congruence-crt-sum = Решение — сумма произведений $a_i M_i M_i'$:
congruence-system-check-clash = Два сравнения дают разные остатки от деления на ${ $d }$:
congruence-system-check-none = Ни один вычет по модулю ${ $m }$ не удовлетворяет всем сравнениям.
congruence-short-least = Наименьшее такое натуральное число — { $least }, следующее — { $next }.
congruence-short-remainder = Остаток равен { $remainder }.
congruence-short-number = Искомое число — { $number }.
congruence-short-sometimes = Делится при некоторых значениях переменной, например при { $x }.
congruence-short-never = Не делится ни при каком целом значении переменной.
congruence-short-none = Такого числа нет.
error-congruence-unknowns = Системы сравнений я решаю только с одним неизвестным.
error-modulus-of-each = В системе после каждого сравнения пишите его модуль: x = 2 mod 3; x = 3 mod 5.

## Marking. Formats and refusals are plain text
check-not-solution = ${ $value }$ не удовлетворяет сравнению.
check-not-from-system = Это сравнение не следует из системы.
check-not-least-natural = Это решение, но не наименьшее натуральное.
check-format-congruence = Запишите все вычеты через «;», или x = … mod …, или «решений нет».
