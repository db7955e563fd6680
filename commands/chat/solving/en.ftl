# Plain text for messages. `Backticks` mark what a tap copies.
chat-choose = What shall I do with it?
chat-not-understood = I see no problem here. Write one with its formula, such as `divide x^3-1 by x-1`. All that I can do is in /help.
chat-text-only = I read only typed text. Type the problem, such as `divide x^3-1 by x-1`, or see /help.
ask-problem = { $title }: send me the problem.
answer-as-text = All of it as text
answer-nothing-to-check = I see the problem, but no working. Reply to it with `/check` and your lines in the same message.
answer-off-here = The admins have turned my answers off in this group.
inline-steps = Solution with steps
inline-too-long = Too long for here: send it to me in private
inline-withheld = This would give away a set problem. Get a hint
file-needs-command = For a polynomial through the points in this file, reply to it with /interp. Other problems I read as typed text: see /help.
error-claim-set = I mark answers, not proofs, so I cannot set this to others. To see whether it holds, send: { $message }
