taylor-title = Формула Тейлора
taylor-topics = разложение по степеням, разложение Тейлора, ряд Тейлора
taylor-summary = Разложить по степеням x − c
taylor-usage = /taylor f; c
taylor-help = Раскладывает f по степеням x − c с помощью схемы Горнера и находит значения всех производных в точке c. Вместо c можно написать x − c.
taylor-problem = Разложить по степеням ${ $binomial }$ и найти значения производных.
taylor-table = Делим на ${ $binomial }$ по схеме Горнера, затем так же делим каждое частное.
taylor-table-long = Делим на ${ $binomial }$ по схеме Горнера, затем так же делим каждое частное. Вот первые строки.
taylor-coefficients = Остатки сверху вниз — это коэффициенты при возрастающих степенях ${ $binomial }$.
taylor-derivatives = По формуле Тейлора ${ $formula }$.
taylor-check = Раскрыв скобки, снова получаем $f$.
error-taylor-binomial = Укажите число c или двучлен { $variable } - c без множителя перед { $variable }.

## Marking. Formats and refusals are plain text
check-wrong-list = Эти числа найдены неверно.
check-not-in-powers = Верно, но это ещё не разложение по степеням $x - c$.
check-format-taylor = Запишите сумму степеней (x - c) или её коэффициенты через запятую.
