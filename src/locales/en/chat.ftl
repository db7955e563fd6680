# Plain text for messages. `Backticks` mark what a tap copies.
chat-choose = What shall I do with it?
chat-not-understood = Send me a formula, or a command such as /div x^3-1; x-1. All the commands are in /help.
chat-text-only = I read only typed text. Type the problem, such as /div x^3-1; x-1, or see /help.
chat-private-only = This command works in a private chat with me. Please send it there.
chat-group-only = This command works in a group. Add me to one and send it there.
chat-open-private = Open the private chat
chat-admins-only = Only the group’s admins can do that.
chat-anonymous = You are writing as a group or a channel, so I cannot tell who you are. Send this under your own name.
chat-try-again = I cannot reach my records just now, so nothing was saved. Please try again in a minute.
chat-too-fast = That is more than { $limit } requests a minute. I will skip your messages for a few seconds; then send them again.
chat-telegram-failed = Telegram would not let my answer through. Please send that again.
chat-stale-button = This button no longer works.
chat-edit-ignored = Editing does not repeat this command. Send it as a new message.

ask-problem = { $title }: send me the problem.

answer-previous = ◀ Page { $page }
answer-next = Page { $page } of { $count } ▶
answer-as-text = All of it as text
answer-similar = A similar problem
answer-show-solution = Show the solution
answer-nothing-to-check = I see the problem, but no working. Reply to it with `/check` and your lines in the same message.
answer-expired = I no longer have this problem. Please send it again.
answer-off-here = The admins have turned my answers off in this group.
answer-in-private = See the solution in private

inline-steps = Solution with steps
inline-too-long = Too long for here: send it to me in private
inline-withheld = This problem is set for you. Get a hint

start-summary = What I can do
start-usage = /start
start-help = Shows examples to tap. A course’s join link opens it too.
start-greeting = I solve problems on numbers and polynomials: exactly, and with the steps your teacher would write.
start-private = Send a command with a problem, or just a formula such as `x^3-7x+6`. /check finds the first mistake in your own working, and /quiz gives you practice.
start-group = Send a command with a problem. If I miss it, add my name: `/gcd@{ $bot } 12; 18`. /check finds the first mistake in a solution, and /board opens a problem to solve together.
start-examples = Tap an example:
start-unknown-link = This link is no longer valid. Ask for a new one.

help-summary = All commands, with examples
help-usage = /help [command]
help-help = Lists the commands by subject, or explains one: `/help gcd`.
help-all = All commands
help-back = ◀ All commands
help-footer = Tap a subject for examples, or ask about one command: `/help gcd`.
help-methods = Methods:
help-examples = Examples:
help-aliases = Also: { $names }
help-typing =
    Powers: `x^3`, `x**3`, `x³`
    Products: `2x`, `2*x`, `(x-1)(x+2)`
    Numbers: `1/2`, `0.5`, `2+3i`
    Radicals: `sqrt(2)`, `√2`, `2^(1/3)`
    Between arguments: `;` or a new line
    Points: `(1, 2) (3, 4)` or `f(1) = 2, f(3) = 4`
    At the end: `over R`, `mod 5`, `method newton`

    LaTeX works too. Each page starts with the problem as I read it; if that is not what you meant, edit your message and I will update the answer.

group-division = Division and gcd
group-factoring = Factoring
group-roots = Roots
group-location = Locating real roots
group-coefficients = Roots and coefficients
group-fractions = Fractions, interpolation
group-complex = Complex numbers, radicals
group-numbers = Whole numbers, residues
group-checking = Checking
group-together = In a group
group-student = For students
group-teacher = For teachers
group-general = General
group-typing = How to type

lang-summary = Language / Язык
lang-usage = /lang [en | ru | auto]
lang-help = Chooses the language of my messages and pictures. By default it is the language of your Telegram.
lang-name = English
lang-choose = Choose a language.
lang-auto = As in my Telegram
lang-chosen = I will answer in English.

answers-summary = How answers are shown in this group
answers-usage = /answers [open | spoiler | off]
answers-help = An admin chooses whether the solver’s answers come openly, under a spoiler, or only in private. Checking works in every case.
answers-open = Openly
answers-spoiler = Under a spoiler
answers-off = Only in private
answers-now = { $mode ->
       *[open] In this group, answers are shown openly.
        [spoiler] In this group, answers come under a spoiler.
        [off] In this group, answers are off: I offer them in private.
    } An admin can change that.
