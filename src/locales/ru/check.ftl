check-differ = Части равенства различны.
check-all-true = Все строки верны.
check-format = Запишите ответ формулой.
