page-steps = Solution
page-answer = Answer
page-verification = Check
page-omitted = The rest is too long to draw.
page-other-method = The method you named does not suit these data, so we use another.
page-no-method = With these data there is no choice of method.
