sines <- function(x, y, method = "pearson") cor.test(sin(x), sin(y), method = method)

by_hand <- function(x, y) 2 * pnorm(-sqrt(length(x)) * abs(cor(sin(x), sin(y))))
attr(by_hand, "returns") <- "p_value"
