// Forward and backward substitution with one panel of a LanePlan.
//
// `Value` is the pack that each unknown is, and `entry(e)` gives entry e of the factor: a pack
// too, for many matrices at once, or a double, for one matrix and many right-hand sides.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

#include "pack.hpp"
#include "sluice/lane_plan.hpp"

namespace sluice::lanes {

// The columns whose unknowns stay in registers while the rows below them stream past.
inline constexpr int kStrip = 8;

template <class Value, class Entry>
void substitute_forward(const LanePlan& plan, const LanePlan::Panel& panel, Entry entry,
                        double* x) {
  const int* rows = plan.rows(panel);
  const int width = panel.width;
  const int height = panel.height;
  for (int first = 0; first < width; first += kStrip) {
    with_constant<kStrip>(std::min(kStrip, width - first), [&](auto count) {
      constexpr int kColumns = count();
      std::array<Value, kColumns> solved;
      std::int64_t at = panel.first_entry + std::int64_t{first} * width + first;
      SLUICE_UNROLL
      for (int row = 0; row < kColumns; ++row, at += width) {
        Value rest = Value::load(x, rows[first + row]);
        SLUICE_UNROLL
        for (int column = 0; column < row; ++column) {
          rest = rest - solved[column] * entry(at + column);
        }
        solved[row] = rest * entry(at + row);
        solved[row].store(x, rows[first + row]);
      }
      for (int row = first + kColumns; row < height; ++row, at += width) {
        Value rest = Value::load(x, rows[row]);
        SLUICE_UNROLL
        for (int column = 0; column < kColumns; ++column) {
          rest = rest - solved[column] * entry(at + column);
        }
        rest.store(x, rows[row]);
      }
    });
  }
}

template <class Value, class Entry>
void substitute_backward(const LanePlan& plan, const LanePlan::Panel& panel, Entry entry,
                         double* x) {
  const int* rows = plan.rows(panel);
  const int width = panel.width;
  const int height = panel.height;
  for (int first = (width - 1) / kStrip * kStrip; first >= 0; first -= kStrip) {
    with_constant<kStrip>(std::min(kStrip, width - first), [&](auto count) {
      constexpr int kColumns = count();
      std::array<Value, kColumns> rest;
      SLUICE_UNROLL
      for (int column = 0; column < kColumns; ++column) {
        rest[column] = Value::load(x, rows[first + column]);
      }
      // Bottom up, so that the whole sweep reads the factor in one direction.
      std::int64_t at = panel.first_entry + std::int64_t{height - 1} * width + first;
      for (int row = height - 1; row >= first + kColumns; --row, at -= width) {
        const Value solved = Value::load(x, rows[row]);
        SLUICE_UNROLL
        for (int column = 0; column < kColumns; ++column) {
          rest[column] = rest[column] - solved * entry(at + column);
        }
      }
      SLUICE_UNROLL
      for (int row = kColumns - 1; row >= 0; --row, at -= width) {
        const Value solved = rest[row] * entry(at + row);
        solved.store(x, rows[first + row]);
        SLUICE_UNROLL
        for (int column = 0; column < row; ++column) {
          rest[column] = rest[column] - solved * entry(at + column);
        }
      }
    });
  }
}

}  // namespace sluice::lanes
