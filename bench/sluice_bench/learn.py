"""Runs scikit-learn on a LIBSVM file, or writes a planted lasso as one. It prints JSON.

It runs under an interpreter of its own, which need have only scikit-learn.
"""

import importlib
import json
import sys
import time
import warnings
from typing import Any

numpy = importlib.import_module("numpy")
sklearn = importlib.import_module("sklearn")
datasets = importlib.import_module("sklearn.datasets")
models = importlib.import_module("sklearn.linear_model")


def plant(file: str, columns: int, rows: int, nonzeros: int) -> dict[str, Any]:
    """Section 6 of Nesterov, Gradient methods for minimizing composite objective function."""
    random = numpy.random.default_rng(1)
    matrix = random.uniform(-1, 1, (rows, columns))
    residual = random.uniform(0, 1, rows)
    residual /= numpy.linalg.norm(residual)
    matrix = matrix[:, numpy.argsort(-abs(residual @ matrix))]
    products = residual @ matrix
    scale = numpy.where(abs(products) <= 0.1, 1, random.uniform(0, 1, columns) / abs(products))
    scale[:nonzeros] = 1 / abs(products[:nonzeros])
    matrix *= scale
    weights = random.uniform(0, nonzeros**-0.5, nonzeros) * numpy.sign(products[:nonzeros])
    targets = residual + matrix[:, :nonzeros] @ weights
    datasets.dump_svmlight_file(
        matrix[:, random.permutation(columns)], targets, file, zero_based=False
    )
    return {"optimum": (0.5 + abs(weights).sum()) / rows}


def fit(
    file: str, loss: str, l1: float, l2: float, intercept: bool, enough: float
) -> dict[str, Any]:
    """Tightens the tolerance tenfold until the objective is low enough, and times that fit."""
    features, targets = datasets.load_svmlight_file(file)
    rows, columns = features.shape
    if features.nnz * 3 > rows * columns:
        features = numpy.asfortranarray(features.toarray())
    else:
        features = features.tocsc() if loss == "squared" else features
        features.indices = features.indices.astype("int32")
        features.indptr = features.indptr.astype("int32")
    targets = targets if loss == "squared" else numpy.where(targets == targets.max(), 1, -1)
    for digits in range(2, 15):
        model = model_of(loss, l1, l2, rows).set_params(
            tol=10.0**-digits, fit_intercept=intercept
        )
        started = time.perf_counter()
        model.fit(features, targets)
        seconds = time.perf_counter() - started
        weights = model.coef_.ravel()
        image = features @ weights + model.intercept_
        losses = (
            (image - targets) ** 2 / 2
            if loss == "squared"
            else numpy.logaddexp(0, -targets * image)
        )
        objective = losses.mean() + l1 * abs(weights).sum() + l2 * (weights @ weights) / 2
        if objective <= enough:
            break
    return {"objective": objective, "seconds": seconds, "version": sklearn.__version__}


def model_of(loss: str, l1: float, l2: float, rows: int) -> Any:
    """liblinear is its fastest for l1, but penalizes an intercept, and takes no elastic net."""
    if loss == "squared":
        return models.ElasticNet(
            alpha=l1 + l2, l1_ratio=l1 / (l1 + l2), max_iter=10**6, copy_X=False
        )
    kind = {"penalty": "l1", "solver": "liblinear"} if l1 > 0 else {"solver": "newton-cholesky"}
    return models.LogisticRegression(
        C=1 / (rows * (l1 + l2)), max_iter=10**4, random_state=1, **kind
    )


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    arguments = json.loads(sys.argv[2])
    print(json.dumps(plant(*arguments) if sys.argv[1] == "plant" else fit(*arguments)))
