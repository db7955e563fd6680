# Plain text for messages. `Backticks` mark what a tap copies.
chat-admins-only = Only the group’s admins can do that.
chat-anonymous = You are writing as a group or a channel, so I cannot tell who you are. Send this under your own name.
correct-not-yours = This button works once, for an hour, and only for the person who sent the command.
start-summary = What I can do
start-usage = /start
start-help = Shows examples to tap. A course’s join link opens it too.
start-greeting = I solve problems on numbers and polynomials: exactly, and with the steps your teacher would write.
start-private = Just write the problem, as your book or you would put it: `divide x^3-2x+5 by x-2`, `what is the last digit of 7^100?` Then ask on: `and by x+1?` /check finds the first mistake in your own working, and /quiz gives you practice.
start-group = Write the problem with my name, `@{ $bot } find the gcd of 12 and 18`, or in reply to me. If I miss it, use a command: `/gcd@{ $bot } 12; 18`. /check finds the first mistake in a solution, and /board opens a problem to solve together.
start-examples = Tap an example:
start-unknown-link = This link is no longer valid. Ask for a new one.
help-summary = All commands, with examples
help-usage = /help [command]
help-help = Lists the commands by subject, or explains one: `/help gcd`.
help-all = All commands
help-lead = Write a problem in your own words: `factor x^4-1 over C`. No command is needed; these are for those who like them short.
help-back = ◀ All commands
help-footer = Tap a subject for examples, or ask about one command: `/help gcd`.
help-methods = Methods:
help-examples = Examples:
help-aliases = Also: { $names }
help-which = Which of these topics do you mean?
help-no-topic = I have no command or topic “{ $words }”.
help-typing =
    Powers: `x^3`, `x**3`, `x³`
    Products: `2x`, `2*x`, `(x-1)(x+2)`
    Numbers: `1/2`, `0.5`, `2+3i`
    Radicals: `sqrt(2)`, `√2`, `2^(1/3)`
    Between arguments: `;` or a new line
    Systems: `x+y=5; xy=6`
    Inequalities: `x^2 <= 4`, `1 < x^2 < 9`
    Points: `(1, 2) (3, 4)` or `f(1) = 2, f(3) = 4`
    At the end: `over R`, `mod 5`, `method newton`

    LaTeX works too. Each page starts with the problem as I read it; if that is not what you meant, edit your message and I will update the answer.
group-division = Division and gcd
group-factoring = Factoring
group-roots = Equations, inequalities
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
