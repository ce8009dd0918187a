# frozen_string_literal: true

# Something that the shop sells.
class Product < ActiveRecord::Base
  validates :name, :category, presence: true
  validates :price, numericality: { only_integer: true, greater_than_or_equal_to: 0 }
end
