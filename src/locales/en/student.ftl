# Plain text for messages. `Backticks` mark what a tap copies.
quiz-summary = Your open problem, or one for practice
quiz-usage = /quiz [topic] [1 | 2 | 3]
quiz-help = Shows the problem that your course has set. If there is none, it gives one for practice, more often on the topics that you get wrong. A topic is a command’s name, and a digit is the level: `/quiz gcd 2`.
quiz-in-private = I give problems in a private chat, where nobody sees your answers.

answer-summary = Answer the open problem
answer-usage = /answer your answer
answer-help = Marks your answer to the problem last shown: `/answer q = x + 1, r = 0`. You can also just reply to the problem. Any right form passes. Only a wrong answer uses up an attempt.

hint-summary = The next step of the solution
hint-usage = /hint
hint-help = Shows one more step of the open problem, never its answer. Each hint takes 2 of the 10 points.
hint-button = { $cost ->
    [0] 💡 Hint
   *[other] 💡 Hint (−{ $cost } points)
}
hint-heading = Hint
hint-in-private = I give hints in a private chat, under your problem.
hint-number = 💡 Hint { $number } of { $count }
hint-no-more = There are no more hints, so this one was free.
prime-hint = A composite number has a prime divisor that does not exceed its square root. Try the primes up to that root in turn.
irreducible-hint = Look for a root first: in degrees $2$ and $3$ that settles it. In a higher degree try Eisenstein’s criterion, perhaps after a shift of the variable, then reduction modulo a prime, then undetermined coefficients.
rationalize-hint = Multiply above and below by the factor that turns the denominator into a difference of squares, or a sum or difference of cubes.
residues-hint = A residue has an inverse exactly when it is coprime to the modulus. In a field every residue but $0$ has one.

progress-summary = Your points, streak and topics
progress-usage = /progress
progress-help = Shows your points in each course, the days in a row on which you have solved a problem, and how well your last eight problems in each topic went.
progress-course = Points: { $points } of { $possible }. Problems solved: { $solved } of { $given }.
progress-streak = { $days ->
    [0] Streak: 0 days. Solve a problem today to start one.
    [one] 🔥 Streak: { $days } day.
   *[other] 🔥 Streak: { $days } days in a row.
}
progress-mastery = Mastery by topic
progress-none = Your topics will appear here once you finish a problem.
progress-practise = Practise: { $title }

top-summary = The course’s leaderboard
top-usage = /top [off | on]
top-help = Shows the ten students with the most points. `/top off` keeps you off the list, and `/top on` puts you back.
top-heading = { $course }: leaderboard
top-empty = Nobody is on it yet.
top-own = Your place: { $place } of { $count }.
top-hidden = You are not shown on the leaderboard.
top-hide = Hide me from the list
top-show = Show me on the list

leave-summary = Leave the course
leave-usage = /leave [course]
leave-help = Stops the problems of your current course; /course shows which that is. Your results stay in its gradebook.
leave-done = You have left “{ $course }”. The join link brings you back with your results; /forget erases them.

forget-summary = Erase all my data
forget-usage = /forget
forget-help = Erases your name, courses, results and settings, at once and for good. If you are a course’s only teacher, you get its gradebook and the course closes.
forget-needs-slash = To erase all your data for good, send /forget.
forget-done = I have erased everything that I stored about you.
forget-closed = You were the only teacher of “{ $course }”, so it is now closed.

join-button = Join the course
join-start = Give me a problem
join-as-student = You have joined “{ $course }”. Its problems will come to this chat.
join-as-returning = You are already in “{ $course }”.
join-as-teacher = You are a teacher of “{ $course }”.
join-own-course = You teach this course, and are now its student too, so you will see what students see. /leave ends that; you stay its teacher.
join-how =
    To answer, reply to the problem or send `/answer …`
    /quiz: the open problem, or practice
    /hint: the next step
    /progress and /top: your results and the leaderboard
join-privacy = Your teachers see your name and scores, and classmates see your total in /top unless you hide it. /leave takes you out of the course; /forget erases your data.

problem-heading = { $course } · Problem { $number }
problem-practice = Practice
problem-variants = Each student has a variant of their own.
problem-how = Reply to this message, or send `/answer …`
problem-due = Due: { $when }.
problem-standing = Attempts left: { $attempts }. A right answer earns { $points } points.
problem-solution = Show the solution
problem-other = Another problem
problem-next = Next problem
problem-switch = ⇄ Problem { $number } · { $course }
problem-answer-in-private = Answer in private
problem-not-here = I mark answers only in a private chat. If that was your answer, you may want to delete it here.
problem-withheld = This is your open problem { $number }, so I am keeping its solution back for now. Try it yourself with `/answer …`, or take a hint: /hint.

submit-question = Is this your answer? If not, /help lists what I can do.
submit-marked = ✍️ This is my answer to problem { $number }
submit-practice = ✍️ This is my answer

verdict-score = Points: { $points } of { $full }.
verdict-free = This did not use up an attempt.
verdict-repeated = You have tried this answer before, so it did not use up an attempt.
verdict-out = That was the last attempt. Look at the solution, then try a similar problem.
verdict-out-marked = That was the last attempt. The worked solution will come after the deadline.
verdict-more-open = Problems still open: { $count }. Send /quiz to go on.
verdict-edit-ignored = An edit does not change a mark. /quiz shows what is open now.
verdict-edit-offer = An edit does not count by itself. Tap below to hand in the new answer.
verdict-photo = I cannot read photos. Please type your answer: `/answer …`

letter-reminder = ⏰ The deadline is near, and this one is not solved yet.
letter-solved = Time is up. You solved it: { $points } of { $full } points. Compare your working with this.
letter-unsolved = Time is up: { $points } of { $full } points. Here is how it is solved.

news-closed = The course “{ $course }” is over. Your points: { $points }. You can still practise with /quiz.
news-removed = A teacher has removed you from “{ $course }”. You can still practise with /quiz.
news-restored = A teacher has brought you back into “{ $course }”.

denied-anonymous = You are writing as a group or a channel, so I cannot tell who you are. Send this under your own name.
denied-attends-nothing = You are not a student in any course. Ask your teacher for its link, or practise with /quiz.
denied-leave-which = Which course do you want to leave? Send /leave with one of these names:
    { $courses }
denied-not-student = You are not a student in this course.
denied-removed = A teacher has removed you from “{ $course }”, and only a teacher can bring you back.
denied-old-link = This link no longer works. Ask your teacher for a new one.
denied-unknown-topic = I have no topic “{ $word }”. The topics are: { $topics }.
denied-nothing-open = You have no open problem. Send /quiz to get one.
denied-problem-gone = That problem is no longer open. Send /quiz for a new one.
denied-problem-closed = This problem is closed and takes no more answers. Send /quiz for a new one.
denied-already-solved = You have already solved this problem, for { $points } points. Send /quiz for a new one.
denied-no-attempts = You have used all your attempts at this problem. Send /quiz for a new one.
denied-still-open = This problem is still open, so its solution has to wait.
denied-no-hints = Any step of this problem would give the answer away, so there is no hint and no charge. See the method on another example: `/help { $topic }`
