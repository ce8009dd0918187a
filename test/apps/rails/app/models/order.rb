# frozen_string_literal: true

# What a customer has ordered.
class Order < ActiveRecord::Base
  has_many :lines, index_errors: true
  accepts_nested_attributes_for :lines, allow_destroy: true
  validates :customer, presence: true
end
