# Plain text for messages. `Backticks` mark what a tap copies.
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
daily-usage = /daily 09:00 Europe/Moscow [topic …] | off
daily-help = Sends each student a variant of their own every day at that time: `/daily 09:00 Europe/Moscow div gcd`. Topics are command names, taken in turn. The zone can also be a city or an offset: `Berlin`, `UTC+3`. `/daily off` stops it.
daily-is-off = The daily problem is off.
daily-next = Next daily problem: { $when }.
daily-how-to-start = To start the daily problem, send the time, your time zone and the topics: `/daily 09:00 Europe/Moscow div gcd`
daily-how-to-change = Weekdays, level and deadline are in /course. To stop: `/daily off`

assign-summary = Send a problem to the course now
assign-usage = /assign [problem | topic]
assign-help = `/assign /div x^3-1; x-1` sends everyone that problem, and `/assign gcd` sends a variant each. With nothing after it, it shows problems to pick from. A level may follow the topic: `/assign gcd 2`.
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

grades-summary = The gradebook, for Excel
grades-usage = /grades [course]
grades-help = Sends a CSV file with a row for each student and a column for each problem.
grades-caption = Gradebook of “{ $course }”. A problem is worth { $full } points, less { $wrongAttempt } for each wrong attempt and { $hint } for each hint; a solved one earns at least { $least }. An empty cell: still open, or not given to that student.
grades-problem = No. { $number } { $topic } { $date }
grades-column-name = Student
grades-column-username = Telegram
grades-column-total = Total
grades-column-possible = Out of
grades-column-percent = Percent
grades-column-solved = Solved
grades-column-note = Note
student-left = left the course
student-removed = removed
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
course-rules =
    Days: { $days }.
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
denied-bad-zone = “{ $word }” is neither a time zone nor a topic. Write the zone as `Europe/Moscow`, `Berlin` or `UTC+3`; topics are command names such as `div` and `gcd`.
denied-bad-problem = Write the problem as a command, `/assign /div x^3-1; x-1`, or name one topic: `/assign gcd`
denied-long-problem = A problem for a course can have { $limit } characters at most.
denied-previews-in-private = To pick from previews, send /assign to me in a private chat. Here you can name a topic: `/assign gcd`
