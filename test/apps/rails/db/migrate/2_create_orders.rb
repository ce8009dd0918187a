# frozen_string_literal: true

# Creates the orders and their lines.
class CreateOrders < ActiveRecord::Migration[6.1]
  def change
    create_table(:orders) { |t| t.string :customer, null: false }
    create_table :lines do |t|
      t.references :order, null: false
      t.string :product, null: false
      t.integer :qty, null: false
      t.boolean :rush, null: false, default: false
      t.integer :position, null: false
    end
  end
end
