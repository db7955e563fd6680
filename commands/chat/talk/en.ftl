# Plain text for messages. `Backticks` mark what a tap copies.
talk-greeting = Hello! Send me a problem on numbers or polynomials, such as `factor x^3-7x+6`. /help lists what I can do.
talk-about = I solve problems on numbers and polynomials, with the steps: try `factor x^3-7x+6`. /check finds the first mistake in your own working, and /quiz gives you practice.
talk-help-alone = Send me the problem, in words or as a command, and I will solve it with the steps: `factor x^3-7x+6`. /check finds the first mistake in your own working, and /quiz gives you practice.
talk-confused-alone = Name the topic, as in `/help Horner’s scheme`, and I will show examples. Or send your own working with /check, and I will find the first mistake.
talk-hint-alone = Hints go with a problem that I have set you, and none is open here. If the problem is your own, send it, and I will solve it with the steps.
talk-thanks = You are welcome!
talk-goodbye = Goodbye, and good luck!
talk-ok = Good. Write when you need me.
talk-give-problem = Give me a problem
talk-no-deadlines = You have no open problems from a course, so nothing is due.
talk-hint = A hint shows the next step. Tap the button to take it.
talk-stuck =
    Take a hint, or see the method on another example: `/help { $topic }`
    { $format }
talk-mark = I compare answers exactly, and any right form passes. Check the signs, and that you have copied the problem correctly. If you are still sure, forward the problem and your answer to your teacher. This message did not use up an attempt.
talk-complaint = See how I read the problem: it is at the top of the page, and a missing bracket changes it. If your answer differs, send your working with /check, and I will go through it line by line. If it is about a mark, forward the problem and your answer to your teacher.
