/* The peer in the benchmarks: CHOLMOD on a matrix with the pattern of a plate of
 * N x N elements, three unknowns a node. It is no part of the product.
 *
 *   apt-get install libsuitesparse-dev libopenblas0-pthread
 *   cc -O2 -I/usr/include/suitesparse plate.c -o plate -lcholmod
 *   ./plate [N]
 *
 * It prints one "name value" pair a line. The first, "seconds", is the time to
 * analyse, factor and solve. OPENBLAS_VERBOSE=2 shows which kernels OpenBLAS
 * chose; where it does not know the processor, name one in OPENBLAS_CORETYPE.
 */
#include <cholmod.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { BLOCK = 3, MOST_IN_COLUMN = 5 * BLOCK };

typedef SuiteSparse_long Index;

static double now(void) {
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return t.tv_sec + 1e-9 * t.tv_nsec;
}

/* The product of a nine-point Laplacian on springs and a full 3 x 3 matrix.
 * Both are positive definite, so their Kronecker product is too. */
static double entry(Index row, Index column) {
    double nodes = row / BLOCK == column / BLOCK ? 8.01 : -1;
    return nodes * (row % BLOCK == column % BLOCK ? 1 : 0.25);
}

/* The lower triangle for side x side nodes, or NULL if memory is short. */
static cholmod_sparse *plate(Index side, cholmod_common *common) {
    Index n = BLOCK * side * side, count = 0;
    cholmod_sparse *a = cholmod_l_allocate_sparse(n, n, MOST_IN_COLUMN * n, 1, 1, -1, CHOLMOD_REAL, common);
    if (!a) return NULL;
    Index *start = a->p, *rows = a->i;
    double *values = a->x;
    for (Index column = 0; column < n; column++) {
        Index x = column / BLOCK % side, y = column / BLOCK / side;
        start[column] = count;
        for (Index j = y; j <= y + 1 && j < side; j++)
            for (Index i = x > 0 ? x - 1 : 0; i <= x + 1 && i < side; i++)
                for (int d = 0; d < BLOCK; d++) {
                    Index row = (j * side + i) * BLOCK + d;
                    if (row < column) continue;
                    rows[count] = row;
                    values[count++] = entry(row, column);
                }
    }
    start[n] = count;
    return a;
}

static void require(int ok, const char *step) {
    if (ok) return;
    fprintf(stderr, "plate: CHOLMOD could not %s\n", step);
    exit(1);
}

int main(int argc, char **argv) {
    char *rest = "";
    Index elements = argc > 1 ? strtol(argv[1], &rest, 10) : 320;
    if (argc > 2 || *rest || elements < 1 || elements > 10000) {
        fprintf(stderr, "usage: plate [N], with N the elements along a side, from 1 to 10000\n");
        return 2;
    }
    cholmod_common common;
    cholmod_l_start(&common);
    common.supernodal = CHOLMOD_SUPERNODAL;
    cholmod_sparse *a = plate(elements + 1, &common);
    require(a != NULL, "allocate the matrix");
    cholmod_dense *b = cholmod_l_ones(a->nrow, 1, CHOLMOD_REAL, &common);
    require(b != NULL, "allocate the loads");

    double started = now();
    cholmod_factor *l = cholmod_l_analyze(a, &common);
    require(l != NULL, "analyse");
    double analysed = now();
    require(cholmod_l_factorize(a, l, &common) && common.status == CHOLMOD_OK, "factor");
    double factored = now();
    cholmod_dense *x = cholmod_l_solve(CHOLMOD_A, l, b, &common);
    require(x != NULL, "solve");
    double solved = now();

    double minus_one[2] = {-1, 0}, one[2] = {1, 0};
    require(cholmod_l_sdmult(a, 0, minus_one, one, x, b, &common), "find the residual");
    printf("seconds %.3f\n", solved - started);
    printf("analyse %.3f\nfactor %.3f\nsolve %.3f\n", analysed - started, factored - analysed, solved - factored);
    printf("unknowns %zu\nentries %.0f\nstored %zu\n", a->nrow, common.lnz, l->xsize);
    printf("gflop %.2f\ngflop/s %.1f\n", common.fl / 1e9, common.fl / 1e9 / (factored - analysed));
    printf("megabytes %.0f\n", common.memory_usage / 1e6);
    printf("residual %.1e\n", cholmod_l_norm_dense(b, 0, &common)); /* the largest; every load is 1 */
    return 0;
}
