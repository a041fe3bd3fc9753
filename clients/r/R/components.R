#' The built-in models, tests and estimators
#'
#' A name may have options, as in `"lrt_case3(q=1)"` or `"one_angle(family=equal_modes)"`. The
#' report of a study describes what it used, and circpower's manual has the formulas.
#'
#' @section Models:
#' Parameters in brackets have defaults.
#'
#' | Model | Rows | Parameters |
#' |---|---|---|
#' | `one_angle` | One angle | `kappa` (`mu`) |
#' | `two_groups` | An angle in two groups | `kappa1`, `kappa2` (`mu1`, `mu2`, `share1`) |
#' | `bvm`, `circula` | Two angles | `kappa1`, `kappa2`, `kappa12` (`mu1`, `mu2`, `mu12`, `q`) |
#' | `sine` | Two angles | `kappa1`, `kappa2`, `lambda` (`mu1`, `mu2`) |
#' | `cosine` | Two angles | `kappa1`, `kappa2`, `kappa3` (`mu1`, `mu2`) |
#' | `wrapped_normal` | Two angles | `sigma1`, `sigma2`, `rho` (`mu1`, `mu2`) |
#' | `functional` | Two measurements of one angle | `kappa` (`alpha`, `beta`, `lambda`) |
#' | `cylinder` | An angle and a number | `kappa` (`mu0`, `mu`, `sigma`, `rho1`, `rho2`) |
#' | `pilot(data=FILE)` | Those of a data file | (`strength`) |
#'
#' `one_angle` and `two_groups` have the option `family`, and `circula` has `margins` and `binding`.
#' The default is `von_mises`, and each other family has parameters of its own: `wrapped_cauchy`,
#' `sine_skewed`, `two_modes`, and for one angle and groups `equal_modes` and `wrapped_skew_normal`.
#'
#' @section Tests:
#' | Question | Looks for | Tests |
#' |---|---|---|
#' | One angle | One preferred direction | `rayleigh`; `v_test(direction=0)` for a stated one |
#' | | Any other pattern too | `hermans_rasson`, `pycke`, `kuiper`, `watson`, `rao_spacing` |
#' | Groups | Different mean directions | `watson_williams` |
#' | | Different directions or spreads | `watson_wheeler`, `manova` |
#' | | Any difference | `watson_u2` |
#' | Two angles | Any association | `combined`, `omnibus`, `dcor`, `hsic` |
#' | | Correlation of either sign | `r2_abs`, `r5_abs`, `r6_abs`, `js`, `uniform_scores` |
#' | | Agreement after a rotation or reflection | `r1`, `r3`, `r4` |
#' | | Angles that turn together | `r1plus`, `r2`, `r5`, `r6` |
#' | | The dependence of `bvm` | `lrt_case3`, `lrt_two_stage` |
#' | | The same, knowing some parameters | `lrt_case1`, `lrt_case1_ump`, `lrt_case2` |
#' | An angle and a number | Any association | `combined`, `dcor`, `hsic` |
#' | | A mean with one peak | `lrt_cylinder` |
#'
#' @section Estimators:
#' `mle` is maximum likelihood. `bvm` also has `two_stage`, `mle_mu12_zero`, `uniform_binding` and
#' `kernel`, and `functional` has `mle_dobson` and `mle_cubic`.
#'
#' @name components
NULL
