check-title = Checking a solution
check-topics = checking a working
check-summary = Find the first wrong line
check-usage = /check your working, a statement a line
check-help = Finds the first wrong line of a solution and says why. A line that starts with “=” goes on from the one before; “f = …” defines f. Put the problem first, as a command, to have the final answer judged too. It reads long division, and Horner tables typed as rows: `2 | 1 2 2 9`. `6 | n^3-n` is a claim about every natural n. A line that it cannot be sure of is marked as not checked.

## Verdicts
check-wrong-line = Line { $line } is wrong.
check-short-always = { $verdict ->
    [yes] Yes, it is always divisible.
   *[no] No, it is not always divisible.
  }

## Refusals: plain text
error-check-nothing = { $cause }
error-check-no-working = Write your solution under the problem, on new lines.
