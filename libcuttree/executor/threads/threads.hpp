// The loops that an executor lends to its strategy.
#pragma once

#include "base/threads/threads.hpp"
