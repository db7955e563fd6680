# Plain text for messages. `Backticks` mark what a tap copies.
file-passed-over = { $place } is passed over as a title or a comment: “{ $text }”.
file-unused-columns = These columns are not used: { $names }.
error-cell-error = The cell holds the spreadsheet error { $cell }. Mend the formula, or give the cell the Text format and type it again.
error-bank-no-problem = There is no problem in this row.
error-bank-not-problem = /check is not a problem to set. Write the problem itself, such as /div x^3-1; x-1.
error-bank-topic = I do not know the topic “{ $topic }”. Write one such as “Division with remainder”, or a command from /help.
error-bank-which-topic = I am not sure which topic “{ $topic }” is. Write its full name: { $topics }.
error-bank-extra-cell = I do not know what the cell “{ $cell }” is for. Keep the whole problem in one cell, and head the columns “Problem” and “Date”.
error-bank-lost-sign = A sign such as ² or √ seems to have become “?” when the file was saved. Save it as xlsx or in UTF-8.
error-bank-two-dates = There are two dates in this row. Keep one.
bank-row-untried = I ran out of time before this row. Send it in another file.
bank-help =
    Send me a CSV, xlsx or text file with a problem in each row, such as `/div x^3-1; x-1`, and a date such as `21.12.2026` beside it if you like. The daily problem then comes from this bank, the same for all students.
bank-count = Problems in the bank: { $count }.
bank-added = Problems added to the bank: { $count }.
bank-bad-rows = Rows not taken: { $count }.
bank-order = They come at the time of the daily problem: dated ones on their dates, the rest in order. See them with /bank.
bank-not-a-bank = /bank says what the file should look like. If it is a table of points, reply to it with /interp.
bank-refused-past = Its date has passed.
bank-refused-repeated = It is in the bank already.
bank-refused-long = A problem for a course can have { $length } characters at most.
bank-refused-full = The bank is full: it holds { $size } problems.
bank-empty = Empty the bank
bank-ask-empty = Remove all the problems from the bank of “{ $course }”? Those already given stay as they are.
