page-steps = Solution
page-answer = Answer
page-verification = Check
page-omitted = The rest is too long to draw.
