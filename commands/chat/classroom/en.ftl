# Plain text for messages. `Backticks` mark what a tap copies.

## Students
quiz-summary = Your open problem, or one for practice
quiz-usage = /quiz [topic] [1 | 2 | 3]
quiz-help = Shows the problem that your course has set. If there is none, it gives one for practice, more often on the topics that you get wrong. You can name a topic, and a level from 1 to 3: `/quiz partial fractions 2`.
quiz-in-private = I give problems in a private chat, where nobody sees your answers.
quiz-which = Which topic do you mean?
answer-summary = Answer the open problem
answer-usage = /answer [number:] your answer
answer-help = Marks your answer: `/answer q = x + 1, r = 0`. You can also just reply to the problem. With several problems open, name one, `/answer 2: x - 1`, or I will ask which. Any right form passes. Only a wrong answer uses up an attempt. A yes, a no or one digit gets a single attempt, unless it comes with its witness.
answer-ask = Send your answer, and I will ask which problem it is for.
choice-number = No. { $number }
choice-answer = Which problem is this answer for? It will count by the time you sent it.
choice-colon = The colon may follow the number of a problem, or it may be a division. Which answer did you mean, and for which problem?
choice-answer-how = Next time, reply to the problem or name it: `/answer { $number }: …`
choice-hint = Which problem do you want a hint for?
hint-summary = The next step of the solution
hint-usage = /hint [number]
hint-help = Shows one more step of the open problem, never its answer. Each hint takes 2 of the 10 points.
hint-button = { $cost ->
    [0] 💡 Hint
   *[other] 💡 Hint (−{ $cost } points)
}
hint-heading = Hint
hint-in-private = I give hints in a private chat, under your problem.
hint-number = 💡 Hint { $number } of { $count }
hint-no-more = There are no more hints, so this one was free.
progress-summary = Your points, streak and topics
progress-usage = /progress
progress-help = Shows your points in each course, the days in a row on which you have solved a problem, and how well your last eight problems in each topic went.
progress-course = Points: { $points } of { $possible }. Problems solved: { $solved } of { $given }.
progress-unfinished = Answers left unfinished: { $count }.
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
forget-remnant = Only the problems that you have left unsolved remain, with their spent attempts and without your name. They erase themselves a day after their deadline.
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
problem-how-numbered = Reply to this message, or send `/answer { $number }: …`
problem-one-guess = If the answer is a yes, a no or one digit, it gets one attempt, unless a witness such as a divisor comes with it.
problem-guessed = The one attempt without a witness is spent. From now on, add what proves your answer: a divisor, a factor, a root, the intervals, or u and v.
problem-due = Due: { $when }.
problem-standing = Attempts left: { $attempts }. A right answer earns { $points } points.
problem-solution = Show the solution
problem-other = Another problem
problem-next = Next problem
problem-switch = ⇄ Problem { $number } · { $course }
problem-answer-in-private = Answer in private
problem-not-here = I mark answers only in a private chat. If that was your answer, you may want to delete it here.
problem-withheld = This would give away your open problem { $number }, so I am keeping its solution back for now. Try it yourself with `/answer { $number }: …`, or take a hint: `/hint { $number }`
problem-withheld-course = This would give away problem { $number } of your course, so I am keeping its solution back until it closes.
problem-withheld-group = This would give away problem { $number } of this group’s course, so I am keeping its solution back here until it closes.
submit-question = Is this your answer? If not, /help lists what I can do.
submit-marked = ✍️ This is my answer to problem { $number }
submit-practice = ✍️ This is my answer
submit-choice = ✍️ My answer:
verdict-score = Points: { $points } of { $full }.
verdict-free = This did not use up an attempt.
verdict-repeated = You have tried this answer before, so it did not use up an attempt.
verdict-unjudged = I have not marked this answer: I see no witness that bears it out.
verdict-one-guess = An answer this short could be guessed, so without a witness it gets one attempt.
verdict-late = The deadline has passed: only answers sent before it count.
verdict-out = That was the last attempt. Look at the solution, then try a similar problem.
verdict-out-marked = That was the last attempt. The worked solution will come after the deadline.
verdict-more-open = Problems still open: { $count }. Send /quiz to go on.
verdict-edit-ignored = An edit does not change a mark. /quiz shows what is open now.
verdict-edit-offer = An edit does not count by itself. Tap below to hand in the new answer.
verdict-photo = I cannot read photos. Please type your answer: `/answer …`
letter-reminder = ⏰ The deadline is near, and this one is not solved yet.
letter-reminder-unfinished = ⏰ The deadline is near, and your answer is still unfinished.
letter-unfinished = Time is up: { $points } of { $full } points. Your answer was true but unfinished. Here is the whole solution.
letter-solved = Time is up. You solved it: { $points } of { $full } points. Compare your working with this.
letter-unsolved = Time is up: { $points } of { $full } points. Here is how it is solved.
letter-withheld = Time is up: { $points } of { $full } points. The solution would give away problem { $number }, so the button will show it once you are done with that one.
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
denied-no-exercises = I have no exercises on “{ $word }”. The topics are: { $topics }.
denied-which-topic = I am not sure which topic “{ $word }” is. Write its full name: { $topics }.
denied-nothing-open = You have no open problem. Send /quiz to get one.
denied-problem-gone = That problem is no longer open. Send /quiz for a new one.
denied-no-such-problem = You have no problem { $number }; /quiz shows what is open. If the colon was a division, write it with `/`.
denied-one-at-a-time = Send the answer to each problem in a message of its own. A working with numbered lines goes in reply to its problem.
denied-handed-in = This answer has already been handed in.
denied-problem-closed = This problem is closed and takes no more answers. Send /quiz for a new one.
denied-already-solved = You have already solved this problem, for { $points } points. Send /quiz for a new one.
denied-no-attempts = You have used all your attempts at this problem. Send /quiz for a new one.
denied-still-open = This problem is still open, so its solution has to wait.
denied-gives-away = This would give away problem { $number } of your course, so it has to wait until that one is over.
denied-no-hints = Any step of this problem would give the answer away, so there is no hint and no charge. See the method on another example: `/help { $topics }`

## Teachers
newcourse-summary = Make a course
newcourse-usage = /newcourse name
newcourse-help = Makes a course and gives you its join link: `/newcourse Algebra 101`. If a group’s admin sends it in the group, the problems are posted there too.
newcourse-ask = What is the course called?
newcourse-made = The course “{ $course }” is ready. Students join by this link:
newcourse-next =
    Next, set a problem a day (time, time zone, topics):
    `/daily 09:00 Europe/Moscow div gcd`
    Or send one now: /assign
    Results: /grades and /stats
newcourse-next-in-group =
    Its problems will be posted here too. To set a problem a day (time, time zone, topics):
    `/daily 09:00 Europe/Moscow div gcd`
    For the settings, summaries and grades, send /course to me in a private chat.
daily-summary = Schedule a problem a day
daily-usage = /daily 09:00 Europe/Moscow [weekday …] [topic …] | off
daily-help = Sends each student a variant of their own at that time: `/daily 09:00 Europe/Moscow mon wed fri gcd, partial fractions`. Topics are taken in turn. Days, topics and zone that you leave out stay as they were. The zone can also be a city or an offset: `Berlin`, `UTC+3`. `/daily off` stops it.
daily-is-off = The daily problem is off.
daily-next = Next daily problem: { $when }.
daily-how-to-start = To start the daily problem, send the time, your time zone and the topics: `/daily 09:00 Europe/Moscow div gcd`
daily-how-to-change = Level and deadline are in /course. To stop: `/daily off`
assign-summary = Send a problem to the course now
assign-usage = /assign [problem | topic]
assign-help = `/assign /div x^3-1; x-1` sends everyone that problem, and `/assign partial fractions` sends a variant each. With nothing after it, it shows problems to pick from. A level may follow the topic: `/assign gcd 2`.
assign-sent = { $count ->
    [0] Nobody has joined yet. Whoever joins before the deadline will get it:
    [one] Sending it to { $count } student.
   *[other] Sending it to { $count } students.
}
assign-option = Option { $number }
assign-choose = Send one of these to everyone, or give each student a variant like them. For a problem of your own: `/assign /div x^3-1; x-1`
assign-send = Send { $number }
assign-variants = A variant each
assign-others = ↻ Show others
bank-summary = Upload problems of your own
bank-usage = /bank, or just send a file
grades-summary = The gradebook, for Excel
grades-usage = /grades [course]
grades-help = Sends a CSV file with a row for each student and a column for each problem.
grades-caption = Gradebook of “{ $course }”. A problem is worth { $full } points, less { $wrongAttempt } for each wrong attempt and { $hint } for each hint; a solved one earns at least { $least }. An empty cell: still open, or not given to that student.
student-blocked = blocked the bot
stats-summary = How the class is doing
stats-usage = /stats [course]
stats-help = Draws the class’s results by topic, the weakest first, and its commonest slips.
stats-title = How the class is doing
stats-none = There are no results yet. Send a problem with /assign, or schedule one a day with /daily.
stats-topics = Mean score and problems solved, weakest topic first
stats-topic = { $percent } ({ $solved } of { $given })
stats-slips = Commonest slips, by wrong answers
stats-mean = Mean score: { $percent }.
stats-other-topics = Stronger topics: { $topics }.
summary-figures =
    Time is up. Solved: { $solved } of { $given }.
    At the first attempt with no hint: { $clean }.
    Mean score: { $percent }.
summary-slips = Commonest slips: { $slips }.
summary-unfinished = Unfinished ({ $count }): { $names }
summary-failed = Tried but did not solve ({ $count }): { $names }
summary-silent = No answer ({ $count }): { $names }
summary-more = All results: /grades and /stats
course-summary = Course settings; switch courses
course-usage = /course
course-help = Shows your current course, with buttons for its settings, students and teachers, and for your other courses. In a group it shows the join link, or lets you bind your course to the group.
course-none = You have no course yet. Students join by their teacher’s link. To teach one: `/newcourse Algebra 101`
course-settings = ⚙️ Settings
course-counts = Students: { $students }. Problems given: { $problems }.
course-link = Join link for students:
course-topics-line = Topics: { $topics }.
course-days-line = Days: { $days }.
course-rules =
    Level: { $level } of 3. Attempts: { $attempts }.
    Time to answer: { $time }.
    Problems in the bank (/bank): { $banked }.
course-has-group = Problems are posted in the course’s group too.
course-no-group = No group is bound. To bind one, add me to it and send /course there.
course-commands = /assign sends a problem now. Results: /grades and /stats
course-in-group = Problems of this course are posted here. Its settings are in the teacher’s private chat with me.
course-is-closed = This course is closed. /grades and /stats still work.
course-hours = { $hours } h
course-days = { $days } days
course-back = ◀ Back
course-saved = Saved. It applies to new problems.
course-to-topics = Topics
course-to-level = Level
course-to-weekdays = Weekdays
course-to-hours = Deadline
course-to-attempts = Attempts
course-to-students = Students
course-to-teachers = Co-teachers
course-to-link = New link
course-to-close = Close the course
course-about-topics = Tick the topics of the daily problem. It takes them in turn, in the order in which you tick them.
course-about-level = How hard should the problems be? Level 1 is a first exercise on a topic, and level 3 is for a test.
course-about-weekdays = Tick the days on which the daily problem comes.
course-about-hours = How long do students have to answer?
course-about-attempts = How many attempts does a student get?
course-about-teachers = Teachers can change the settings, send problems and see the grades. The first one can remove the others.
course-about-link = Make a new join link? The old one will stop working. Those who have joined stay in the course.
course-about-close = Close the course? Its problems stop, open ones included, and students are told. You keep the gradebook. This cannot be undone.
course-about-students = Students and their points. Tap one to remove them.
course-no-students = Nobody has joined yet.
course-ask-remove = Remove { $name } from the course? Their results stay in the gradebook, and the join link will not let them back in.
course-remove = Remove { $name }
course-restore = ↩ Bring back { $name }
course-relink = Yes, make a new link
course-relinked = The old link no longer works. The new one is below.
course-close = Yes, close it
course-invite = Invite a co-teacher
course-teacher-link = Send this link to your colleague only. It works once:
course-step-down = Stop teaching this course
course-stepped-down = You no longer teach this course.
course-bind = Post “{ $course }” here
course-unbind = Stop posting in the group
news-group-lost = I can no longer write in the group of “{ $course }”. Students still get their problems in private. To bind a group again, add me to it and send /course there.
denied-not-teacher = Only a teacher of this course can do that.
denied-teaches-nothing = This is for teachers, and you teach no course. To make one: `/newcourse Algebra 101`
denied-not-listed = Only listed teachers can make a course with this bot. Ask whoever runs it to add your id: `{ $id }`
denied-not-admin = Only an admin of this group can bind a course to it.
denied-no-course-here = No course is bound to this group. An admin can make one here: `/newcourse Algebra 101`
denied-closed = The course “{ $course }” is closed. Choose another in /course, or make one with /newcourse.
denied-long-name = That name is too long. Keep it within { $limit } characters.
denied-too-many-courses = You already teach { $limit } courses. Close one in /course first.
denied-too-many-teachers = A course can have { $limit } teachers at most.
denied-too-many-open = { $limit } problems are open in this course already. Wait for a deadline to pass.
denied-not-head = Only the first teacher of the course can remove another.
denied-last-teacher = A course needs a teacher. Invite another first, or close the course.
denied-last-topic = Keep at least one topic.
denied-last-weekday = Keep at least one day. To stop the daily problem, send /daily off.
denied-bad-time = I need a time of day, from 00:00 to 23:59: `/daily 09:00 Europe/Moscow div gcd`
denied-bad-zone = “{ $word }” is neither a time zone nor a topic. Write the zone as `Europe/Moscow`, `Berlin` or `UTC+3`; a topic as `gcd` or `partial fractions`.
denied-bad-problem = Write the problem, `/assign divide x^3-1 by x-1`, or name one topic: `/assign gcd`
denied-long-problem = A problem for a course can have { $limit } characters at most.
denied-previews-in-private = To pick from previews, send /assign to me in a private chat. Here you can name a topic: `/assign gcd`
