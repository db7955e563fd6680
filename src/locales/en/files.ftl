# Plain text: no formulas between dollar signs here.
file-row = Row { $row }
file-sheet-row = Sheet “{ $sheet }”, row { $row }
file-more-rows = …and { $count } more.

## The whole file
error-file-size = The file is larger than { $limit } MB, which is my limit. Keep only the table in it, or save it as CSV.
error-file-unpacked = Unpacked, this workbook is larger than { $limit } MB, which is my limit. Copy the table into a new one, or save it as CSV.
error-file-rows = The file has more than { $limit } rows or { $cells } cells, which is my limit. Split it into parts.
error-file-lines = The file goes on past row { $limit }, which is my limit. Copy the table into a new file.
error-file-row-length = Row { $row } is longer than { $limit } characters, which is my limit. Shorten or remove it.
error-file-columns = The table goes on past column { $limit }, which is my limit. Copy it into a new file.
error-file-empty = The file is empty. Check that it was saved, and send it again.
error-file-broken = This file is damaged, and I cannot open it. Save it again as xlsx or CSV.
error-file-old-excel = This is an old Excel file (xls), or one with a password. Save it as xlsx or CSV, with no password.
error-file-pdf = I cannot read PDF. Send the table as xlsx, CSV or plain text.
error-file-picture = I cannot read pictures. Send the table as xlsx, CSV or plain text.
error-file-other-office = I cannot read documents or archives of this kind. Save the table as xlsx, CSV or plain text.
error-file-unknown = This is not a file that I can read. Save the table as xlsx, CSV or text in UTF-8.

## Cells
error-date-unreadable = I cannot read “{ $date }” as a date. Write it as 21.12.2026 or 2026-12-21.
error-date-impossible = The date “{ $date }” cannot be right. Write it as day.month.year, such as 21.12.2026.
error-date-ambiguous = “{ $date }” can be read in two ways. Write { $first } or { $second } (day.month.year).

## A table of points
error-points-columns = There are more than two columns of numbers. Leave the headings “x” and “y” over just the two that I should take.
error-points-direction = I cannot tell whether the points run along the rows or down the columns. Head them “x” and “y”.
error-points-rows = There are more than two rows of numbers. Keep the row of x and the row of y.
error-points-not-number = “{ $cell }” is not a number.
error-points-date = “{ $cell }” is a date: Excel makes dates of numbers such as 1/2 and 1.5. Give the cell the Text format and type it again.
error-points-two-ways = “{ $cell }” can be read in two ways. Write { $first } or { $second }.
