"""Fits one model with XGBoost and prints it as JSON, in the form that the product reads.

Usage: fit.py ROWS WIDTH SETTINGS. ROWS holds 32-bit floats: each row's label, then its features.
"""
import base64
import json
import sys

import numpy as np
import xgboost

CHECKED_ROWS = 40


def encoded(array):
    return base64.b64encode(array.tobytes()).decode()


def complete_trees(booster, depth):
    """Pads each tree to full depth: under a leaf every row goes left, to a copy of the leaf."""
    trees = json.loads(booster.save_raw("json"))["learner"]["gradient_booster"]["model"]["trees"]
    size = 2**depth
    features = np.zeros((len(trees), size), "u1")
    thresholds = np.full((len(trees), size), np.inf, "<f4")
    leaves = np.zeros((len(trees), size), "<f4")
    for index, tree in enumerate(trees):
        pending = [(0, 1)]
        while pending:
            node, place = pending.pop()
            if place >= size:
                leaves[index, place - size] = tree["split_conditions"][node]
            elif tree["left_children"][node] < 0:
                pending.append((node, 2 * place))
            else:
                features[index, place] = tree["split_indices"][node]
                thresholds[index, place] = tree["split_conditions"][node]
                pending += [(tree["left_children"][node], 2 * place), (tree["right_children"][node], 2 * place + 1)]
    return {"depth": depth, "bias": 0, "features": encoded(features), "thresholds": encoded(thresholds), "leaves": encoded(leaves)}


def fit_forest(x, y, settings):
    trees = settings.pop("trees")
    fixed = {"objective": "binary:logistic", "tree_method": "hist", "base_score": 0.5, "seed": 1}
    booster = xgboost.train({**fixed, **settings}, xgboost.DMatrix(x, y), trees)
    sample = x[:: len(x) // CHECKED_ROWS][:CHECKED_ROWS]
    log_odds = booster.predict(xgboost.DMatrix(sample), output_margin=True)
    check = {"rows": encoded(np.ascontiguousarray(sample)), "logOdds": log_odds.tolist()}
    return {"forest": complete_trees(booster, settings["max_depth"]), "check": check}


def fit_logistic(x, y, ridge):
    """By Newton's method on standardised features. The last weight is the intercept."""
    centre, scale = x.mean(axis=0, dtype="f8"), x.std(axis=0, dtype="f8") + 1e-9
    z = np.column_stack([(x - centre) / scale, np.ones(len(x))])
    penalty = np.diag([ridge] * x.shape[1] + [0])
    weights = np.zeros(z.shape[1])
    for _ in range(25):
        p = 1 / (1 + np.exp(-z @ weights))
        weights += np.linalg.solve((z.T * (p * (1 - p))) @ z + penalty, z.T @ (y - p) - penalty @ weights)
    slopes = weights[:-1] / scale
    return {"weights": [round(w, 6) for w in [*slopes, weights[-1] - slopes @ centre]]}


def main(path, width, settings):
    table = np.fromfile(path, "<f4").reshape(-1, int(width) + 1)
    x, y, settings = table[:, 1:], table[:, 0], json.loads(settings)
    print(json.dumps(fit_logistic(x, y, settings["ridge"]) if "ridge" in settings else fit_forest(x, y, settings)))


main(*sys.argv[1:])
