// bench_runner JOB GRAPH ANSWER [NAME=VALUE]...: times one job, saves its answer, and prints `name value` lines.
// It calls only functions of version 1.0, so that it runs with the library of any other build.
#include <lemon/gomory_hu.h>
#include <lemon/smart_graph.h>
#include <malloc.h>

#include <algorithm>
#include <chrono>
#include <ctime>
#include <fstream>
#include <iomanip>
#include <iostream>
#include <random>
#include <utility>

#include "library.hpp"

namespace {

double now() { return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count(); }

double memory_mib(const std::string& field) {
  std::ifstream status("/proc/self/status");
  double kib = 0;
  for (std::string word; status >> word;) {
    if (word == field) status >> kib;
  }
  return kib / 1024;
}

template <typename... Numbers>
std::string line(Numbers... numbers) {
  return ((std::to_string(numbers) + ' ') + ...) + '\n';
}

template <typename Number>
std::string lines(const std::vector<Number>& numbers) {
  std::string text;
  for (const Number number : numbers) text += line(number);
  return text;
}

class Runner {
 public:
  explicit Runner(Request& request) : request_(request), bound_(request.take_bound()) {
    for (const auto& [name, value] : request.settings) {
      if (name == "cancel_after") {
        cancel_after_ = std::stod(value);
        require(cuttree_options_set_progress(options_, watch, this));
      } else if (name != "loops" && name != "proven") {
        require(cuttree_options_set(options_, name.c_str(), value.c_str()));
      }
    }
    if (request.job != "read") read_graph();
  }

  void run() try {
    const std::string answer = run_job();
    for (int loops = std::stoi(request_.take("loops", "1")); loops > 1; --loops) {
      if (run_job() != answer) throw std::runtime_error("`loops` needs a job whose answers repeat");
    }
    require(cuttree_text_write(answer.data(), static_cast<std::int64_t>(answer.size()), request_.answer_path.c_str()));
    std::sort(times_.begin(), times_.end());
    if (!times_.empty()) std::tie(figures_["ms"], figures_["cpu_ms"]) = times_[times_.size() / 2];
  } catch (const Cancelled&) {
    figures_["return_ms"] = 1000 * (now() - last_call_);
  }

  void print() const {
    for (const auto& [name, value] : figures_) std::cout << name << ' ' << std::setprecision(17) << value << '\n';
  }

 private:
  static int watch(std::int64_t /*done*/, std::int64_t /*total*/, void* data) {
    Runner& self = *static_cast<Runner*>(data);
    const double before = std::exchange(self.last_call_, now());
    self.figures_["silence_ms"] = std::max(self.figures_["silence_ms"], 1000 * (self.last_call_ - before));
    return self.is_timing_ && self.last_call_ > self.start_ + self.cancel_after_ ? 1 : 0;
  }

  // Peak memory counts what is held at the start, such as the graph, but not the program itself.
  template <typename Work>
  void timed(Work work) {
    if (times_.empty()) {
      malloc_trim(0);
      std::ofstream("/proc/self/clear_refs") << "5";
      figures_.erase("silence_ms");
    }
    is_timing_ = true;
    const std::clock_t cpu_start = std::clock();
    start_ = last_call_ = now();
    work();
    times_.emplace_back(1000 * (now() - start_),
                        1000.0 * static_cast<double>(std::clock() - cpu_start) / CLOCKS_PER_SEC);
    is_timing_ = false;
    if (cancel_after_ > 0) watch(0, 0, this);
    figures_.emplace("peak_mib", memory_mib("VmHWM:") - memory_mib("RssFile:") - idle_mib_);
  }

  void keep(cuttree_stats* stats) {
    for (int index = 0; index < get<int>(cuttree_stats_count, stats); ++index) {
      const char* name = nullptr;
      if (get<int>(cuttree_stats_entry, stats, index, &name) == 0) continue;
      figures_[name] = get<double>(cuttree_stats_get_double, stats, name);
    }
    cuttree_stats_free(stats);
  }

  void read_graph() {
    cuttree_graph_free(graph_);
    const cuttree_options* options = request_.job == "read" ? options_ : nullptr;
    graph_ = get<cuttree_graph*>(cuttree_graph_read, request_.graph_path.c_str(), options);
    figures_["vertices"] = n_ = get<int>(cuttree_graph_vertex_count, graph_);
    figures_["edges"] = static_cast<double>(get<std::int64_t>(cuttree_graph_edge_count, graph_));
  }

  static std::string take_text(char* text) {
    std::string copy = text;
    cuttree_text_free(text);
    return copy;
  }

  std::string tree() {
    cuttree_tree* tree = nullptr;
    if (request_.job == "tree") {
      timed([&] { require(cuttree_tree_build(graph_, options_, &tree)); });
    } else {
      const Edges edges(graph_);
      std::vector<int> parents(n_);
      std::vector<std::int64_t> weights(n_);
      timed([&] {
        cuttree_graph* graph = edges.numbered_graph();
        require(cuttree_tree_build(graph, options_, &tree));
        require(cuttree_tree_arrays(tree, parents.data(), weights.data(), n_));
        cuttree_graph_free(graph);
      });
    }
    keep(get<cuttree_stats*>(cuttree_tree_stats, tree));
    std::string answer = take_text(get<char*>(cuttree_tree_to_text, tree, nullptr, nullptr));
    cuttree_tree_free(tree);
    return answer;
  }

  std::string cactus() {
    cuttree_cactus* cactus = nullptr;
    std::vector<std::int8_t> side(n_);
    timed([&] {
      require(cuttree_cactus_build(graph_, options_, &cactus));
      require(cuttree_cactus_balanced_cut(cactus, nullptr, side.data(), n_));
    });
    keep(get<cuttree_stats*>(cuttree_cactus_stats, cactus));
    std::int64_t cut_count = 0;
    require(cuttree_cactus_cut_count(cactus, &cut_count, nullptr));
    figures_["cuts"] = static_cast<double>(cut_count);
    std::string answer = lines(side) + take_text(get<char*>(cuttree_cactus_to_text, cactus, nullptr, nullptr));
    cuttree_cactus_free(cactus);
    return answer;
  }

  std::string one_cut() {
    std::vector<std::int8_t> side(n_);
    std::int64_t value = 0;
    cuttree_stats* stats = nullptr;
    timed([&] {
      require(request_.job == "cut" ? cuttree_graph_cut(graph_, 0, n_ - 1, options_, &value, side.data(), n_, &stats)
                                    : cuttree_graph_min_cut(graph_, options_, &value, side.data(), n_, &stats));
    });
    keep(stats);
    return line(value) + lines(side);
  }

  std::string partition() {
    std::vector<int> parts(n_);
    const auto function = request_.job == "clusters" ? cuttree_graph_clusters : cuttree_graph_components;
    timed([&] {
      figures_["parts"] = get<int>(function, graph_, bound_.first, bound_.second, options_, parts.data(), n_);
    });
    return lines(parts);
  }

  std::string question() {
    const cuttree_tree* loaded = get<cuttree_tree*>(cuttree_tree_read, request_.settings["proven"].c_str(), nullptr);
    const cuttree_tree* tree = get<cuttree_tree*>(cuttree_tree_align, loaded, graph_);
    std::string answer;
    if (request_.job == "verify") {
      timed([&] { answer = line(get<int>(cuttree_tree_verify, tree, graph_, options_)); });
      return answer;
    }
    constexpr int pair_count = 1000000;
    std::vector<int> us(pair_count), vs(pair_count);
    std::vector<std::int64_t> values(pair_count);
    require(cuttree_tree_value(tree, 0, 1, values.data()));  // builds the index
    std::mt19937 random;
    for (int i = 0; i < pair_count; ++i) {
      us[i] = static_cast<int>(random() % n_);
      vs[i] = static_cast<int>((us[i] + 1 + random() % (n_ - 1)) % n_);
    }
    timed([&] { require(cuttree_tree_values(tree, pair_count, us.data(), vs.data(), values.data())); });
    for (int i = 0; i < pair_count; ++i) answer += line(us[i], vs[i], values[i]);
    return answer;
  }

  std::string lemon_tree() {
    using Graph = lemon::SmartGraph;
    Graph graph;
    Graph::EdgeMap<std::int64_t> capacities(graph);
    {
      const Edges edges(graph_);
      for (int v = 0; v < n_; ++v) graph.addNode();
      for (std::int64_t i = 0; i < edges.count; ++i) {
        const auto edge = graph.addEdge(Graph::nodeFromId(edges.sources[i]), Graph::nodeFromId(edges.targets[i]));
        capacities[edge] = edges.weights[i];
      }
    }
    lemon::GomoryHu<Graph, Graph::EdgeMap<std::int64_t>> tree(graph, capacities);
    timed([&] { tree.run(); });
    figures_.erase("peak_mib");  // which would count our graph too
    std::string answer;
    for (Graph::NodeIt v(graph); v != lemon::INVALID; ++v) {
      if (tree.predNode(v) != lemon::INVALID)
        answer += line(Graph::id(v), Graph::id(tree.predNode(v)), tree.predValue(v));
    }
    return answer;
  }

  // `edges` is not timed: it gives other programs the graph, by vertex numbers. `read` answers by labels.
  std::string edge_list() {
    const bool reads = request_.job == "read";
    if (reads) timed([&] { read_graph(); });
    const auto name = [&](int v) {
      return reads ? get<const char*>(cuttree_graph_label, graph_, v) : std::to_string(v);
    };
    const Edges edges(graph_);
    std::string answer;
    for (std::int64_t i = 0; i < edges.count; ++i) {
      answer += name(edges.sources[i]) + ' ' + name(edges.targets[i]) + ' ' + line(edges.weights[i]);
    }
    return answer;
  }

  std::string run_job() {
    const std::string& job = request_.job;
    if (job == "size") return "";
    if (job == "tree" || job == "arrays") return tree();
    if (job == "cactus") return cactus();
    if (job == "cut" || job == "mincut") return one_cut();
    if (job == "components" || job == "clusters") return partition();
    if (job == "verify" || job == "values") return question();
    if (job == "read" || job == "edges") return edge_list();
    if (job == "lemon") return lemon_tree();
    throw std::runtime_error("there is no job '" + job + "'");
  }

  Request& request_;
  const double idle_mib_ = memory_mib("RssAnon:");
  const std::pair<std::int64_t, int> bound_;
  cuttree_options* options_ = get<cuttree_options*>(cuttree_options_create);
  cuttree_graph* graph_ = nullptr;
  int n_ = 0;
  bool is_timing_ = false;
  double cancel_after_ = 0, start_ = 0, last_call_ = 0;
  std::vector<std::pair<double, double>> times_;
  std::map<std::string, double> figures_;
};

}  // namespace

int main(int argc, char** argv) try {
  Request request(argc, argv);
  Runner runner(request);
  runner.run();
  runner.print();
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
