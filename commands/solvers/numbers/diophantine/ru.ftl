diophantine-title = Диофантово уравнение
diophantine-topics = диофантовы уравнения, линейные диофантовы уравнения, уравнения в целых числах
diophantine-summary = Решить ax + by = c в целых числах
diophantine-usage = /diophantine ax + by = c [над N]
diophantine-help = Находит все целые решения линейного уравнения с двумя неизвестными по расширенному алгоритму Евклида. С «над N» — только натуральные, с «x, y ≥ 0» — неотрицательные.
diophantine-problem-all = Решить в целых числах:
diophantine-problem-1 = Решить в натуральных числах:
diophantine-problem-0 = Решить в целых неотрицательных числах:
diophantine-tidy = Собираем неизвестные слева, а числа справа:
diophantine-clear = Умножаем на ${ $scale }$, чтобы избавиться от дробей, и собираем неизвестные слева:
diophantine-never = Оба коэффициента равны нулю, а правая часть — нет, поэтому решений нет.
diophantine-always = Обе части равны нулю, поэтому подходит любая пара чисел.
diophantine-free = Коэффициент при ${ $free }$ равен нулю, поэтому ${ $free }$ — любое целое число. Остаётся найти ${ $bound }$:
diophantine-fraction = Коэффициент при ${ $free }$ равен нулю, а значение ${ $bound }$ получается дробным, поэтому решений нет:
diophantine-gcd = Находим НОД коэффициентов.
diophantine-indivisible = Левая часть всегда делится на ${ $d }$, а ${ $c }$ не делится. Значит, решений нет.
diophantine-divide = Правая часть тоже делится на ${ $d }$, поэтому решения есть. Делим уравнение на ${ $d }$:
diophantine-homogeneous = Правая часть равна нулю, поэтому частное решение очевидно:
diophantine-particular = Выражение единицы через коэффициенты даёт частное решение:
diophantine-scale = Выражаем единицу через коэффициенты и умножаем равенство на ${ $c }$. Получаем частное решение:
diophantine-general = Числа ${ $a }$ и ${ $b }$ взаимно просты, поэтому левая часть сохраняется, только если ${ $x }$ меняется на кратное ${ $b }$, а ${ $y }$ — на соответствующее кратное ${ $a }$. Общее решение в целых числах:
diophantine-shift = Полагаем ${ $change }$, чтобы начать с наименьшего неотрицательного ${ $x }$:
diophantine-from-1 = Ищем целые ${ $t }$, при которых оба неизвестных положительны:
diophantine-from-0 = Ищем целые ${ $t }$, при которых оба неизвестных неотрицательны:
diophantine-empty = Ни при каком ${ $t }$ оба условия не выполняются одновременно.
diophantine-endless = Оба условия выполнены при ${ $condition }$, поэтому решений бесконечно много.
diophantine-many = Оба условия выполнены при ${ $condition }$, поэтому число решений равно ${ $count }$.
diophantine-few = Оба условия выполнены при ${ $condition }$:
diophantine-none = Решений нет.
diophantine-check-none = При делении на ${ $d }$ остаток даёт только правая часть:
diophantine-short-count = Число решений равно { $count }.
diophantine-short-endless = Решений бесконечно много.
diophantine-short-solvable = { $verdict ->
        [yes] Да, такие решения есть.
       *[no] Нет, таких решений нет.
    }
error-diophantine-one-equation = Нужно одно уравнение, например 5x + 8y = 3. Для натуральных решений допишите «над N», для неотрицательных — «x, y ≥ 0».
error-diophantine-few-unknowns = В уравнении должно быть два неизвестных. Целые корни уравнения с одним найдёт /roots с припиской «над Z».
error-diophantine-many-unknowns = В целых числах я решаю только уравнения с двумя неизвестными, а здесь их больше: { $letters }.
error-diophantine-not-linear = В целых числах я решаю только линейные уравнения ax + by = c с рациональными a, b и c.
error-diophantine-digits = В коэффициенте больше { $limit } цифр.

## Marking. Formats and refusals are plain text
check-diophantine-wrong = Эти значения не дают целых решений уравнения.
check-diophantine-not-whole = Неизвестные должны быть целыми при каждом целом значении параметра.
check-diophantine-below-1 = Оба числа должны быть положительны.
check-diophantine-below-0 = Оба числа должны быть неотрицательны.
check-diophantine-range = При таком условии на параметр теряются решения.
check-diophantine-choose = Пока всё верно. Осталось отобрать решения нужного знака.
check-format-diophantine = Запишите x = …, y = … через целый параметр t или «решений нет».
check-format-diophantine-natural = Запишите все пары (x; y), или x = …, y = … с условием на t, или «решений нет».
