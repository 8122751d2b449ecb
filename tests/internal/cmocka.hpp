// cmocka, whose header does not declare itself C. Its macro `fail` would hide the core's function, so include it last.
#pragma once

extern "C" {
#include "support/check.h"
}
