params-or = или
params-reduce = Выражаем ${ $power }$ из ${ $from }$ и подставляем в остальные уравнения.
params-reduce-all = Остальные уравнения следуют из ${ $from }$.
params-aside = Уравнение ${ $from }$ лишь определяет ${ $letter }$ и всегда имеет комплексный корень.
params-express = Из ${ $from }$ получаем ${ $found }$.
params-express-substitute = Из ${ $from }$ получаем ${ $found }$. Подставляем в остальные уравнения.
params-known-substitute = Одно из уравнений даёт ${ $found }$. Подставляем в остальные.
params-case = Случай { $number }: ${ $assumption }$.
params-others-become = Остальные уравнения принимают вид:
params-solve = Решаем уравнение.
params-factor = Раскладываем на множители: один из них должен равняться нулю.
params-factor-not-zero = Множитель ${ $factor }$ здесь не может равняться нулю.
params-higher-roots = Левая часть уравнения ${ $equation }$ дальше не раскладывается. Берём каждый из его корней; как их найти, покажет /roots.
params-by-gcd = Несколько уравнений содержат только ${ $letter }$. Их общие корни — это корни их НОД.
params-by-resultant = Исключаем ${ $letter }$ из двух уравнений: их результант по ${ $letter }$ должен равняться нулю.
params-by-remainder = Понижаем степень по ${ $letter }$: заменяем одно уравнение остатком от деления на другое.
params-relation = Осталось одно уравнение. Оно определяет ${ $letter }$ через остальные буквы.
params-contradiction = Получили противоречие, решений здесь нет.
params-excluded = В нуль обращается выражение, которое мы считали ненулевым, поэтому решений здесь нет.
params-excluded-value = Значение ${ $found }$ не подходит: оно обращает в нуль выражение, которое мы считали ненулевым.
params-repeat = Эти значения уже учтены в одном из предыдущих случаев.
params-back = Отсюда ${ $values }$.
params-back-root = Каждому корню уравнения ${ $equation }$ отвечают ${ $values }$.
params-and-so-on = Дальше действуем так же; выкладки слишком длинны, чтобы их выписывать.
params-no-solutions = Решений нет
params-free = ${ $letters }$ { $count ->
        [1] любое
       *[other] любые
    }
params-free-but = ${ $letters }$ { $count ->
        [1] любое
       *[other] любые
    } при ${ $restrictions }$
params-rounded = По корням уравнения ${ $equation }$:
params-check-at = При ${ $values }$:
params-check-rest = Остальные решения проходят ту же проверку.
check-pair-values = Выпишите каждое решение отдельно, чтобы было видно, какие значения друг другу соответствуют.
check-general-solution = Верно, но это не все решения. Выразите неизвестные через свободные.
error-check-no-closed-form = Решения этой задачи не выражаются в радикалах, поэтому точно проверить ответ я не могу.
