"""Adjacency matrices as sources, targets and weights. Of a symmetric one, only half need go to the library."""

from typing import Any

import numpy as np

from ._errors import ArgumentError
from ._native import Array, buffers, support


def is_adjacency_matrix(array: Array) -> bool:
    if array.ndim != 2 or array.shape[0] != array.shape[1]:
        return False
    if len(array) in (2, 3) and (array.diagonal().any() or not np.array_equal(array, array.T)):
        raise ArgumentError(
            f"an array of shape {array.shape} could be a matrix or a list of edges; "
            'say `matrix_type="adjacency"` or `matrix_type="edges"`'
        )
    return True


def dense_edges(matrix: Array, may_halve: bool) -> tuple[Array, Array, Array]:
    is_edge = matrix != 0
    np.fill_diagonal(is_edge, False)
    if may_halve and np.array_equal(matrix, matrix.T):
        is_edge = np.triu(is_edge)
    numbers = np.arange(len(matrix), dtype=np.int32)
    sources = numbers.repeat(np.count_nonzero(is_edge, axis=1))
    return sources, np.broadcast_to(numbers, matrix.shape)[is_edge], matrix[is_edge]


def sparse_edges(matrix: Any, may_halve: bool) -> tuple[Array, Array, Array]:
    rows = (matrix.T if matrix.format == "csc" else matrix).tocsr()
    if not rows.has_canonical_format:
        rows = rows.copy()
        rows.sum_duplicates()
    count = rows.shape[0]
    columns = np.ascontiguousarray(rows.indices[: rows.nnz], np.int32)
    values = rows.data[: rows.nnz]
    wide = np.float64 if values.dtype.kind == "f" else np.int64
    if may_halve and rows.nnz < 2**31 and np.can_cast(values.dtype, wide):
        starts = np.ascontiguousarray(rows.indptr, np.int32)
        bits = np.ascontiguousarray(values, wide).view(np.int64)
        room = rows.nnz // 2
        sources, targets, weights = buffers(room, np.int32, np.int32, np.int64)
        cursors = np.empty(count, np.int32)
        found = support.upper_triangle(count, starts, columns, bits, cursors, sources, targets, weights, room)
        if found >= 0:
            return sources[:found], targets[:found], weights[:found].view(wide)
    sources = np.arange(count, dtype=np.int32).repeat(np.diff(rows.indptr))
    is_edge = sources != columns
    return sources[is_edge], columns[is_edge], values[is_edge]
