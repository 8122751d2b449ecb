// The generated graphs of the benchmark.
#pragma once

#include <array>

// Small enough for the peers to finish most of them.
constexpr std::array suite{"ba:10000:5",         "er:2000:9995",        "er:10000:49841",      "dblcyc:1024",
                           "noi:1000:99900:1",   "noi:1000:99900:10",   "noi:1000:99900:50",   "noi:1000:99900:300",
                           "noi:10000:40000:20", "path:2000:21990:100", "tree:2000:21990:100", "parted:1000:3497:8",
                           "test:1000:3497:75",  "cactus_path:1000:20", "cactus_star:1000:20", "grid:100:100:100",
                           "mesh:100:100",       "grid3d:20:20:20",     "sierpinski:8",        "cycle:2000:1000",
                           "wheel:512",          "ladder:2000",         "necklace:200:6",      "tsp:5000",
                           "image:70:70",        "similarity:400:8"};

// Each family at one size, and at ten times the vertices and edges, or as near as its shape allows.
constexpr std::array<std::array<const char*, 2>, 26> growth_pairs{{
    {"er:10000:50000", "er:100000:500000"},
    {"er:10000:50000:1000", "er:100000:500000:1000"},
    {"ba:10000:5", "ba:100000:5"},
    {"noi:10000:40000:20", "noi:100000:400000:20"},
    {"dblcyc:10000", "dblcyc:100000"},
    {"path:5000:50000:2500", "path:50000:500000:25000"},
    {"tree:5000:50000:2500", "tree:50000:500000:25000"},
    {"parted:10000:35000:8", "parted:100000:350000:8"},
    {"cactus_path:10000:20", "cactus_path:100000:20"},
    {"cactus_star:10000:20", "cactus_star:100000:20"},
    {"test:10000:35000:75", "test:100000:350000:75"},
    {"grid:100:100", "grid:316:316"},
    {"grid:100:100:100", "grid:316:316:100"},
    {"mesh:100:100", "mesh:316:316"},
    {"mesh:100:100:100", "mesh:316:316:100"},
    {"grid3d:20:20:20:100", "grid3d:43:43:43:100"},
    {"sierpinski:8", "sierpinski:10"},
    {"sierpinski:8:100", "sierpinski:10:100"},
    {"cycle:10000", "cycle:100000"},
    {"cycle:10000:1000", "cycle:100000:1000"},
    {"wheel:4096", "wheel:40960"},
    {"ladder:10000", "ladder:100000"},
    {"necklace:2000:6", "necklace:20000:6"},
    {"tsp:10000", "tsp:100000"},
    {"image:100:100", "image:316:316"},
    {"similarity:316:8", "similarity:1000:8"},
}};
