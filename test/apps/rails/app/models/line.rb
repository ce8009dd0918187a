# frozen_string_literal: true

# One product of an order.
class Line < ActiveRecord::Base
  belongs_to :order
  validates :product, presence: true
  validates :qty, numericality: { only_integer: true, less_than_or_equal_to: 50 }
end
