/* Successive cancellation with the min-sum rule, for polar and Reed-Muller codes. To build it:
 *
 *     linklab new-plugin c-sc --kind decoder --language c
 *     cp sc.c c-sc/plugin.c
 *     make -C c-sc
 */
#include <math.h>

#include "linklab.h"

#define CERTAIN 1e6

static size_t n, k;
static int *message_bit; /* for each input of the transform, the message bit that it carries; -1 if it is frozen */
static double *llrs;     /* the n values of the channel, then n/2, n/4 and so on for the levels below */
static uint8_t *word;

/* The transform is its own inverse, so it turns each row of the generator into the one input that the row stands for. */
static int find_inputs(const uint8_t *generator) {
    for (size_t i = 0; i < n; i++) message_bit[i] = -1;
    for (size_t row = 0; row < k; row++) {
        int ones = 0;
        memcpy(word, generator + row * n, n);
        for (size_t half = 1; half < n; half *= 2) {
            for (size_t i = 0; i < n; i++) word[i] ^= i & half ? 0 : word[i + half];
        }
        for (size_t i = 0; i < n; i++) {
            if (word[i]) message_bit[i] = (int) row, ones++;
        }
        if (ones != 1) return 0;
    }
    return 1;
}

/* Decides the size inputs from first on, and leaves their transform in word. */
static void decode(double *in, size_t size, size_t first, uint8_t *message) {
    if (size == 1) {
        word[first] = message_bit[first] >= 0 && in[0] < 0;
        if (word[first]) message[message_bit[first]] = 1;
        return;
    }
    size_t half = size / 2;
    double *out = in + size;
    for (size_t i = 0; i < half; i++) out[i] = copysign(fmin(fabs(in[i]), fabs(in[i + half])), in[i] * in[i + half]);
    decode(out, half, first, message);
    for (size_t i = 0; i < half; i++) out[i] = in[i + half] + (word[first + i] ? -in[i] : in[i]);
    decode(out, half, first + half, message);
    for (size_t i = 0; i < half; i++) word[first + i] ^= word[first + half + i];
}

static void answer(const ll_message *request, ll_message *reply) {
    static ll_message view;
    if (ll_is(request, "describe")) {
        ll_add_text(reply, "components", "decoder|c-sc|Successive cancellation in C\nneeds|generator\n");
    } else if (ll_is(request, "create")) {
        n = (size_t) ll_number(request, "n");
        k = (size_t) ll_number(request, "k");
        message_bit = (int *) realloc(message_bit, n * sizeof *message_bit);
        llrs = (double *) realloc(llrs, 2 * n * sizeof *llrs);
        word = (uint8_t *) realloc(word, n);
        if (!message_bit || !llrs || !word) ll_fail("no memory", "");
        if ((n & (n - 1)) != 0 || !find_inputs((const uint8_t *) ll_ask(&view, "generator", 0))) {
            ll_add_text(reply, "refusal", "it needs a polar code with no CRC, precoder or rate matching");
        }
    } else if (ll_is(request, "decode")) {
        const ll_field *received = ll_get(request, "received");
        uint8_t *messages = (uint8_t *) ll_add(reply, "messages", 'b', received->rows, k);
        for (size_t frame = 0; frame < received->rows; frame++) {
            const float *values = (const float *) received->data + frame * n;
            for (size_t i = 0; i < n; i++) llrs[i] = fmax(-CERTAIN, fmin(CERTAIN, values[i]));
            decode(llrs, n, 0, messages + frame * k);
        }
    }
}

int main(void) { return ll_serve(answer); }
