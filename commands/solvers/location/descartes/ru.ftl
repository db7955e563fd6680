descartes-title = Правило знаков Декарта
descartes-topics = правило Декарта, правило знаков, теорема Декарта, перемены знака
descartes-summary = Оценить число корней по правилу Декарта
descartes-usage = /descartes многочлен
descartes-help = По переменам знака в ряду коэффициентов находит, сколько может быть положительных и сколько отрицательных корней с учётом кратности. Точное число различных корней даёт /sturm.
descartes-rule = По правилу Декарта число положительных корней с учётом кратности равно числу перемен знака в ряду коэффициентов или меньше его на чётное число.
descartes-signs = Выписываем знаки коэффициентов, пропуская нули:
descartes-changes = Перемен знака: ${ $changes }$. Значит, { $kind ->
        [positive] положительных
       *[negative] отрицательных
    } корней { $changes ->
        [0] нет
        [1] ровно один
       *[other] { $counts }
    }.
descartes-reflect = Отрицательным корням $f({ $x })$ отвечают положительные корни $f(-{ $x })$. Меняем знаки при нечётных степенях:
descartes-zero = Младший член имеет степень ${ $multiplicity }$, поэтому $0$ — корень кратности ${ $multiplicity }$.
descartes-rest = Всего комплексных корней с учётом кратности ${ $degree }$. Значит, недействительных среди них { $counts }.
descartes-column-nonreal = недействительных
descartes-or = ${ $others }$ или ${ $last }$
descartes-answer = { $kind ->
        [positive] Положительных
        [negative] Отрицательных
       *[zero] Нулевых
    } корней: { $counts }
descartes-check = Чуть { $kind ->
        [positive] правее нуля ${ $first }$, а далеко справа
       *[negative] левее нуля ${ $first }$, а далеко слева
    } ${ $second }$, поэтому число корней между ними { $parity ->
        [even] чётно
       *[odd] нечётно
    }.

## Marking. Formats and refusals are plain text
check-wrong-changes = Число перемен знака другое.
check-not-by-descartes = Правило Декарта даёт другое число корней.
check-fewer-roots = Верно, но корней может быть и меньше на чётное число: перечислите все случаи.
check-part-positive = число положительных корней
check-part-negative = число отрицательных корней
check-format-descartes = Перечислите все случаи, например: «положительных 4, 2 или 0; отрицательных 3 или 1».
descartes-short-changes = Число перемен знака в последовательности коэффициентов: { $count }.
